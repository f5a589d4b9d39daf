import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/**
 * Builds a package, and removes from `dist` whatever has no source any more. Emptying `dist` first
 * would break an editor or a server that is reading it.
 * @param {string} folder
 * @returns {void}
 */
export function compile(folder) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const { status } = spawnSync(process.execPath, [tsc, '--project', folder], { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)

  for (const path of readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })) {
    const source = join(folder, 'src', path.replace(/\.(js|d\.ts)(\.map)?$/, '.ts'))
    if (!existsSync(source)) rmSync(join(folder, 'dist', path), { recursive: true, force: true })
  }
}
