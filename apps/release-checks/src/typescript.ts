import { writeFileSync } from 'node:fs'
import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { home } from './packages.js'
import { run } from './shell.js'

/** The compilers that this package installs, under these names. */
export type Compiler = 'typescript-oldest' | 'typescript-5.9' | 'typescript' | 'typescript-newest'

export const resolutions = {
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
  nodenext: { module: 'nodenext', moduleResolution: 'nodenext' },
}

/** Compiles some files of a scratch project, and every declaration that they lead to. */
export function tsc(
  project: string,
  compiler: Compiler,
  files: string[],
  options: Record<string, unknown> = {},
): Promise<string> {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    // The compiler's own libraries are not ours to check, and would take most of the time.
    skipDefaultLibCheck: true,
    noEmit: true,
    target: 'es2022',
    lib: ['es2022', 'dom'],
    types: [],
    ...resolutions.nodenext,
    ...options,
  }
  const config = `tsconfig.${randomUUID()}.json`
  writeFileSync(join(project, config), JSON.stringify({ compilerOptions, files }))
  return run(project, 'node', join(home, 'node_modules', compiler, 'bin/tsc'), '--project', config)
}
