import { basename } from 'node:path'
import { execa } from 'execa'
import { fileName, type Example } from './examples.js'
import { createFolder } from './folder.js'

interface Checker {
  kinds: Example['kind'][]
  command: string
  options: string[]
  /** Finds each complaint in the output, as the groups `file`, `line` and `message`. */
  complaint: RegExp
}

const checkers: Checker[] = [
  {
    kinds: ['ts', 'tsx', 'vue'],
    command: 'vue-tsc',
    options: ['--pretty', 'false'],
    complaint: /^(?<file>.+)\((?<line>\d+),\d+\): error (?<message>.*(?:\n .*)*)/gm,
  },
  {
    kinds: ['svelte'],
    command: 'svelte-check',
    options: ['--output', 'machine', '--tsconfig', './tsconfig.json', '--fail-on-warnings'],
    complaint: /^\d+ (?:ERROR|WARNING) "(?<file>.+?)" (?<line>\d+):\d+ "(?<message>.*)"$/gm,
  },
]

/** What the compilers hold against the examples, each as `page:line: message`. */
export async function compile(examples: Example[]): Promise<string[]> {
  const problems = await Promise.all(checkers.map((checker) => check(checker, examples)))
  return problems.flat()
}

async function check(checker: Checker, all: Example[]): Promise<string[]> {
  const examples = all.filter(({ kind }) => checker.kinds.includes(kind))
  if (examples.length === 0) return []
  const pages = new Map(examples.map((example) => [fileName(example), example.page]))
  const { path, write, remove } = createFolder()
  try {
    for (const example of examples) write(fileName(example), example.code)
    const include = [...pages.keys(), '../../components.d.ts', '../../kit.d.ts']
    write('tsconfig.json', JSON.stringify({ extends: '../../tsconfig.examples.json', include }))

    const run = execa({ cwd: path, preferLocal: true, reject: false })
    const { stdout, failed, message } = await run(checker.command, checker.options)
    const problems = [...stdout.matchAll(checker.complaint)].map(({ groups }) => {
      const { file = '', line, message } = groups!
      return `${pages.get(basename(file)) ?? file}:${line}: ${message}`
    })
    if (failed && problems.length === 0) throw new Error(message)
    return problems
  } finally {
    remove()
  }
}
