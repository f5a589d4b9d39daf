import { mkdir, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { benchDir } from '../paths.js'
import type { Case, Contender } from './case.js'
import { node } from './in-process.js'

const imports = `
import * as RD from '@tidemark/core'
import * as rx from '@tidemark/rxjs'
import * as signals from '@tidemark/signals'
import * as svelte from '@tidemark/svelte'
import * as vue from '@tidemark/vue'
`

/** For each package: how it makes a resource, what it takes as `input`, and how a state is read. */
const kinds = [
  ['RD.createResource', 'store', (name: string) => `${name}.state`],
  ['vue.useResource', '() => 1', (name: string) => `${name}.state.value`],
  ['signals.resource', '() => 1', (name: string) => `${name}.state.value`],
  ['svelte.resource', '() => 1', (name: string) => `${name}.current`],
  ['rx.resource', 'id$', (name: string) => `latest(${name}.state$)`],
] as const

/** Each resource has a data type of its own, so that the compiler can reuse no answer. */
function application(resources: number, combined: number): string {
  const lines = [
    `import type { Observable } from 'rxjs'`,
    'declare const store: RD.InputSource<number>, id$: Observable<number>',
    'declare function latest<T>(source: Observable<T>): T',
  ]
  const states: string[] = []
  for (let n = 0; n < resources; n++) {
    const [create, input, read] = kinds[n % kinds.length]!
    lines.push(
      `declare function fetch${n}(id: number, signal: AbortSignal): Promise<{ field${n}: string }>`,
      `export const r${n} = ${create}((id: number, { signal }) => fetch${n}(id, signal), { input: ${input} })`,
    )
    if (n < combined) states.push(read(`r${n}`))
  }
  const last = combined - 1
  lines.push(
    `const all = RD.combine([${states.join(', ')}])`,
    `export const text: string | undefined = all.data?.[${last}].field${last}`,
    '// @ts-expect-error Had the types fallen to `any`, the check would be quick and worthless.',
    `all.data?.[0].field${last}`,
  )
  return lines.join('\n')
}

function compiling(side: Contender['side'], label: string, file: string, body: string): Contender {
  return {
    side,
    label,
    async sample() {
      const folder = join(benchDir, 'dist', 'programs')
      await mkdir(folder, { recursive: true })
      await writeFile(join(folder, file), imports + body)
      const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
      const flags =
        '--ignoreConfig --noEmit --strict --skipLibCheck --target es2022 --module preserve'
      const start = performance.now()
      await node(tsc, ...flags.split(' '), join(folder, file))
      return [(performance.now() - start) * 1e6]
    },
  }
}

const of = compiling('ours', '200 resources', 'full.ts', application(200, 30))
const to = compiling('floor', 'imports alone', 'empty.ts', '')

/** What our types cost the compiler. */
export const compilerCase: Case = {
  name: 'compiler',
  title: 'Type-checking 200 resources and a combine of 30',
  unit: 'nanoseconds',
  contenders: [of, to],
  targets: [{ of, kind: 'times at most', limit: 2, to }],
}
