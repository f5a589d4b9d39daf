import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/**
 * Builds a package with `tsc`, and removes what was built from a source that has since gone.
 * @param {string} folder
 * @returns {void}
 */
export function compile(folder) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const { status } = spawnSync(process.execPath, [tsc], { cwd: folder, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)

  // Emptying `dist` beforehand would break an editor or a server that is reading it.
  for (const path of readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })) {
    const source = join(folder, 'src', path.replace(/(\.d\.ts|\.js)(\.map)?$/, '.ts'))
    const isStale = !existsSync(source) && !existsSync(`${source}x`)
    if (isStale) rmSync(join(folder, 'dist', path), { recursive: true, force: true })
  }
}
