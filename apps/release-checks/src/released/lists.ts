import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { home } from '../packages.js'

// Each folder is `docs/api` as it stood at a release. That is a promise, so it never changes.
const folder = join(home, 'released')

/** The versions whose API lists are kept. `npm run version-packages` adds one. */
export const releases: string[] = readdirSync(folder)

/** The declarations of each package at a release, by the package's name. */
export function listsOf(version: string): Record<string, string> {
  const lists = readdirSync(join(folder, version)).map((file) => {
    const report = readFileSync(join(folder, version, file), 'utf8')
    const declarations = report.split(/^```.*$/m)[1]!.replace(/^\s*\/\/.*$/gm, '')
    return [`@tidemark/${basename(file, '.api.md')}`, declarations] as const
  })
  return Object.fromEntries(lists)
}
