import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { benchDir } from '../paths.js'
import { production } from '../production.js'

/** What an application ships whichever library it picks, and so counts against none. */
export const frameworks = [
  'rxjs',
  '@preact/signals-core',
  'vue',
  'pinia',
  'svelte',
  'react',
  'nanostores',
]

/** The minified bundle of a program whose imports resolve from the folder `from`. */
export async function minified(
  program: string,
  from: string = benchDir,
  external: string[] = frameworks,
): Promise<string> {
  const { outputFiles } = await build({
    ...production,
    stdin: { contents: program, resolveDir: from },
    external,
    minify: true,
    legalComments: 'none',
    write: false,
  })
  return outputFiles.map((file) => file.text).join('')
}

/** The bytes of a program, minified and gzipped, with its framework left out. */
export async function gzipSize(
  program: string,
  from?: string,
  external?: string[],
): Promise<number> {
  return gzipSync(await minified(program, from, external), { level: 9 }).length
}

/** A program that keeps those exports of a package, and nothing else. */
export function using(names: string, from: string): string {
  return `export { ${names} } from '${from}'\n`
}
