import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/**
 * Builds a package with `tsc`. One with a `build.config.js` takes only its declarations from `tsc`,
 * and that script bundles its code into `dist/index.js`.
 * @param {string} folder
 * @returns {void}
 */
export function compile(folder) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const bundled = existsSync(join(folder, 'build.config.js'))
  node(folder, tsc, '--emitDeclarationOnly', String(bundled))
  if (bundled) node(folder, 'build.config.js')

  // Emptying `dist` beforehand would break an editor or a server that is reading it.
  const suffix = bundled ? /(\.d\.ts|(?<=^index)\.js)(\.map)?$/ : /(\.d\.ts|\.js)(\.map)?$/
  for (const path of readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })) {
    const stale = !existsSync(join(folder, 'src', path.replace(suffix, '.ts')))
    if (stale) rmSync(join(folder, 'dist', path), { recursive: true, force: true })
  }
}

/**
 * @param {string} cwd
 * @param {string[]} args
 * @returns {void}
 */
function node(cwd, ...args) {
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}
