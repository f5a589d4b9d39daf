import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { expect, test } from 'vitest'

/** A folder imports only from the rows above its own. */
const layers = [
  ['state', 'checks', 'platform', 'values'],
  ['listeners', 'input', 'run', 'edits'],
  ['resource', 'task', 'cache', 'plugins', 'loaders'],
  ['paging', 'snapshots'],
]
const rowOf = (folder: string) => layers.findIndex((row) => row.includes(folder))

test('imports run one way', () => {
  const files = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' })
  const sources = files.filter((file) => file.includes(sep) && /^[^.]+\.ts$/.test(file))
  const upward = sources.flatMap((file) => {
    const text = readFileSync(join(import.meta.dirname, file), 'utf8')
    const from = file.split(sep)[0]!
    return Array.from(
      text.matchAll(/from '(\..+)'/g),
      ([, path]) => join(dirname(file), path!).split(sep)[0]!,
    )
      .filter((to) => to !== from && !(rowOf(to) >= 0 && rowOf(to) < rowOf(from)))
      .map((to) => `${file} imports ${to}`)
  })
  expect(sources.length).toBeGreaterThan(50)
  expect(upward).toEqual([])
})
