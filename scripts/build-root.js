// Builds `tidemark`, the package that offers all the others as subpaths, for an install from git
// with npm, which cannot take a folder of a repository.
import { execSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { compile, root } from './compile.js'

const dist = join(root, 'dist')
/** @type {{ exports: Record<string, string> }} */
const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const names = Object.values(exports).flatMap((path) => /^\.\/dist\/([^/]+)/.exec(path)?.[1] ?? [])

// The frameworks' types, at the versions of the lockfile. `CI` lets pnpm replace what npm installed.
const filters = ['tidemark', ...names.map((name) => `@tidemark/${name}`)].join(' --filter ')
execSync(`npm run -s setup -- --ignore-scripts --filter ${filters}`, {
  cwd: root,
  env: { ...process.env, CI: 'true' },
  stdio: 'inherit',
})

rmSync(dist, { recursive: true, force: true })
// In `exports`, each package comes after those whose declarations it needs.
for (const name of names) {
  const folder = join(root, 'packages', name)
  compile(folder)
  cpSync(join(folder, 'dist'), join(dist, name, 'dist'), { recursive: true })
  cpSync(join(folder, 'src'), join(dist, name, 'src'), { recursive: true })
}
for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
  if (/\.(js|d\.ts)$/.test(file)) pointInside(join(dist, file))
}

/**
 * There is no `@tidemark/core` beside this package, so its subpaths import each other by path.
 * @param {string} file
 * @returns {void}
 */
function pointInside(file) {
  const specifier = /(^(?:import|export) .*from |import\()['"]@tidemark\/([\w-]+)['"]/gm
  const text = readFileSync(file, 'utf8').replace(specifier, (_all, start, name) => {
    const path = relative(dirname(file), join(dist, name, 'dist/index.js'))
    return `${start}'${path.replaceAll(sep, '/')}'`
  })
  writeFileSync(file, text)
}
