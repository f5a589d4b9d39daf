import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { check } from 'prettier'
import { expect, onTestFinished, test } from 'vitest'
import { selectCases } from '../cases/index.js'
import { rootDir } from '../paths.js'
import { summaryRows } from './summary.js'
import { writeDocs } from './write-docs.js'

/** Every case, where we take `ours` and all others take `theirs`. */
function resultsOf(ours, theirs) {
  const figure = (contender) => {
    return { contender, median: contender.side === 'ours' ? ours : theirs, spread: 0 }
  }
  return selectCases([]).map((one) => ({ ...one, figures: one.contenders.map(figure) }))
}

function scratch(readme) {
  const root = mkdtempSync(join(tmpdir(), 'figures-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  mkdirSync(join(root, 'apps/bench'), { recursive: true })
  cpSync(join(rootDir, 'docs/figures.md'), join(root, 'docs/figures.md'))
  writeFileSync(join(root, 'README.md'), readme)
  return { root, read: (file) => readFileSync(join(root, file), 'utf8') }
}

test('a run replaces the last one’s figures everywhere, and keeps the text around them', async () => {
  const { root, read } = scratch('Before\n\n<!-- figures -->\n<!-- /figures -->\n\nAfter\n')
  await writeDocs(root, resultsOf(111, 777), 1)
  await writeDocs(root, resultsOf(888, 222), 1)

  for (const file of [
    'README.md',
    'docs/figures.md',
    'docs/figures.svg',
    'apps/bench/RESULTS.md',
  ]) {
    expect(read(file)).toContain('888 ns')
    expect(read(file)).not.toContain('111 ns')
  }
  expect(read('README.md')).toMatch(/^Before\n[^]+\nAfter\n$/)
  expect(read('docs/figures.md')).toContain('neverthrow 222 ns, against 888 ns')
  expect(read('apps/bench/RESULTS.md')).toContain('neverthrow takes 222 ns, against 888 ns')
  expect(read('apps/bench/RESULTS.md')).toContain('4×; the target is at most 1.5× neverthrow')
  expect(await check(read('docs/figures.md'), { parser: 'markdown' })).toBe(true)
})

test('every row of the summary names a case, whose first contender is ours', () => {
  for (const name of Object.keys(summaryRows)) {
    expect(selectCases([]).find((one) => one.name === name)?.contenders[0].side).toBe('ours')
  }
})

test('a README without markers is left alone', async () => {
  const { root, read } = scratch('*  No figures here')
  await writeDocs(root, resultsOf(1, 2), 1)
  expect(read('README.md')).toBe('*  No figures here')
})

test('a figures page that lost a marker is refused, and the marker named', async () => {
  const { root, read } = scratch('')
  writeFileSync(
    join(root, 'docs/figures.md'),
    read('docs/figures.md').replace('<!-- /summary -->', ''),
  )
  await expect(writeDocs(root, resultsOf(1, 2), 1)).rejects.toThrow('<!-- /summary -->')
})
