import { visit } from 'unist-util-visit'
import type { Page } from './page.js'

export interface Example {
  page: string
  /** The line of the opening fence. */
  line: number
  kind: 'ts' | 'tsx' | 'vue' | 'svelte'
  runs: boolean
  /** The code under so many blank lines that each line has the number that it has in the page. */
  code: string
}

const kinds: Partial<Record<string, Example['kind']>> = {
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
  vue: 'vue',
  svelte: 'svelte',
}

export function findExamples({ path, tree }: Page): Example[] {
  const examples: Example[] = []
  visit(tree, 'code', ({ lang, meta, value, position }) => {
    const kind = kinds[lang ?? '']
    if (!kind) return
    const line = position!.start.line
    const runs = kind === 'ts' && meta !== 'no-run' && !/^\s*declare /m.test(value)
    examples.push({ page: path, line, kind, runs, code: '\n'.repeat(line) + value + '\n' })
  })
  return examples
}

export function fileName({ page, line, kind }: Example): string {
  return `${page.replace(/\W/g, '_')}_${line}.${kind}`
}
