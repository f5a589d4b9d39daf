import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { globSync } from 'tinyglobby'

export const root = fileURLToPath(new URL('../../..', import.meta.url))
/** This package's folder. */
export const home = join(root, 'apps/release-checks')

export interface Manifest {
  name: string
  version: string
  private?: boolean
  packageManager?: string
  exports?: Record<string, unknown>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  peerDependenciesMeta?: Record<string, { optional: boolean }>
}

export function readManifest(...folder: string[]): Manifest {
  return JSON.parse(readFileSync(join(...folder, 'package.json'), 'utf8')) as Manifest
}

/** The public packages, each by its folder, which is also its name after `@tidemark/`. */
export const packages = globSync('*/package.json', { cwd: join(root, 'packages') })
  .map((path) => path.split('/')[0]!)
  .filter((name) => !readManifest(root, 'packages', name).private)
  .sort()

/** Those that a plain program can import. The Nuxt module runs only in Nuxt, and has a check of its own. */
export const libraries = packages.filter((name) => name !== 'nuxt')

export const adapters = ['rxjs', 'signals', 'svelte', 'vue']

/** The ranges in one field of all the public packages' manifests, but for our own. */
export function ranges(field: 'dependencies' | 'peerDependencies'): Record<string, string> {
  const all = packages.flatMap((name) =>
    Object.entries(readManifest(root, 'packages', name)[field] ?? {}),
  )
  return Object.fromEntries(all.filter(([name]) => !name.startsWith('@tidemark/')))
}

/** All that the libraries are run with, as `name@version`, at the version that our lockfile holds. */
export const lockedFrameworks = [
  ...Object.keys(ranges('peerDependencies')).filter((name) => name !== 'nuxt'),
  'react-dom',
  '@types/react',
  '@types/react-dom',
].map((name) => `${name}@${readManifest(home, 'node_modules', name).version}`)
