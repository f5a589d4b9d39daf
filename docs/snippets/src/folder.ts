import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

export const snippets = join(import.meta.dirname, '..')

export interface Folder {
  path: string
  write(this: void, name: string, text: string): string
  remove(this: void): void
}

/** A new folder from which `./api.js` and this package's dependencies can be imported. */
export function createFolder(): Folder {
  const parent = join(snippets, 'extracted')
  mkdirSync(parent, { recursive: true })
  const path = mkdtempSync(join(parent, 'run-'))
  copyFileSync(join(snippets, 'api.ts'), join(path, 'api.ts'))
  return {
    path,
    write(name, text) {
      writeFileSync(join(path, name), text)
      return join(path, name)
    },
    remove: () => rmSync(path, { recursive: true, force: true }),
  }
}
