import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { home, libraries } from './packages.js'
import { run } from './shell.js'
import { tsc } from './typescript.js'

/** Makes a user's project, with a file `src/NAME.ts` for each package, and nothing installed yet. */
export function createProject(path: string): string {
  cpSync(join(home, 'consumer'), path, { recursive: true })
  writeFileSync(join(path, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  return path
}

export function sources(names: string[]): string[] {
  return names.map((name) => `src/${name}.ts`)
}

/** Effect's declarations name the newest of the standard library. */
export const effectOptions = { lib: ['esnext', 'dom'] }

const story = ['loading', 'success: 42']

/** What the project prints when all is well. */
export const expectedReport = {
  ...Object.fromEntries(libraries.map((name) => [name, story])),
  oneCore: true,
}

/** Builds the project with the compiler alone, and gives what it prints in Node. */
export async function runCompiled(project: string): Promise<unknown> {
  const options = { ...effectOptions, noEmit: false, rootDir: 'src', outDir: 'compiled' }
  await tsc(project, 'typescript-newest', sources(['main']), options)
  return JSON.parse(await run(project, 'node', 'compiled/main.js'))
}

/** Bundles the project for a browser, minified, and gives what the bundle prints. */
export async function runBundled(project: string): Promise<unknown> {
  const input = join(project, 'src/main.ts')
  const build = { rolldownOptions: { input, output: { entryFileNames: 'main.js' } } }
  writeFileSync(join(project, 'vite.config.js'), `export default ${JSON.stringify({ build })}`)
  await run(project, 'node', join(home, 'node_modules/vite/bin/vite.js'), 'build')
  return JSON.parse(await run(project, 'node', 'dist/main.js'))
}
