import { expect, test } from 'vitest'
import { compile } from './compile.js'
import { findExamples, type Example } from './examples.js'
import { brokenLinks } from './links.js'
import { parsePage } from './page.js'
import { run } from './run.js'

/** An example whose first line is line 4 of its page. */
function example(info: string, ...lines: string[]): Example {
  const text = ['# Title', '', '```' + info, ...lines, '```'].join('\n')
  return findExamples(parsePage('docs/sample.md', text))[0]!
}

const verify = async (...lines: string[]) => (await run(example('ts', ...lines)))()

test('a type error is reported at its line of the page, in each kind of block', async () => {
  const script = ['<script lang="ts">', 'const count = 1', '</script>']
  const problems = await compile([
    example('ts no-run', '', 'const text: string = null'),
    example(
      'vue',
      ...script.with(0, '<script setup lang="ts">'),
      '<template>{{ count.size }}</template>',
    ),
    example('svelte', ...script, '', '{count.size}'),
  ])
  expect(problems).toEqual([
    expect.stringMatching(/^docs\/sample.md:5: .*'null' is not assignable/),
    expect.stringMatching(/^docs\/sample.md:7: .*'size' does not exist/),
    expect.stringMatching(/^docs\/sample.md:8: .*'size' does not exist/),
  ])
}, 300_000)

test('true claims pass, after an expression of several lines and a declaration too', async () => {
  const lines = ['Math.max(', '  1, 2,', ') // => 2', 'const pair = { a: 1 } // => { a: 1 }']
  await expect(verify(...lines)).resolves.toBeUndefined()
})

test.each([
  ['a false claim', ['1 // => 1', '1 + 1 // => 3'], ':5: expected 2 to deeply equal 3'],
  ['a false claim that the example catches', ['try {', '1 // => 2', '} catch {}'], ':5: expected'],
  ['a claim never reached', ['if (false) {', '1 // => 1', '}'], ':5: this "// =>" was never'],
  ['a claim about nothing', ['1', '// => 1'], ':5: this "// =>" must follow an expression'],
  ['a claim that is not run', ['declare const a: 1', 'a // => 1'], ':5: this "// =>" is in a'],
  ['a throw', ['', '', 'throw new Error("no")'], ':6: Error: no'],
])('%s fails at its line of the page', async (_, lines, message) => {
  await expect(verify(...lines)).rejects.toThrow(`docs/sample.md${message}`)
})

test('a link to a missing file or heading is reported', () => {
  const lines = [
    '# A `title`',
    '[here](#a-title) [licence](../LICENSE) [away](https://example.com/#any)',
    '[gone](gone.md) [lost](#lost)',
    '',
    '<img src="gone.png">',
  ]
  expect(brokenLinks(parsePage('docs/sample.md', lines.join('\n')))).toEqual([
    'docs/sample.md:3: there is no docs/gone.md',
    'docs/sample.md:3: docs/sample.md has no heading #lost',
    'docs/sample.md:5: there is no docs/gone.png',
  ])
})
