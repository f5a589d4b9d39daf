import { dirname, join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import { project } from '../../../../vitest.shared.js'
import { home, root } from '../packages.js'

const core = join(root, 'packages/core')

const sourceToBundle: Plugin = {
  name: 'source-to-bundle',
  enforce: 'pre',
  resolveId(id, importer = '') {
    const isSource = resolve(dirname(importer), id).startsWith(join(core, 'src'))
    const isImport = id.startsWith('.') || id.endsWith('core/src/index.ts')
    return isSource && isImport && !id.includes('.test.') ? join(core, 'dist/index.js') : undefined
  },
}

/** Core's own tests on its bundle, which proves that the names shortened there were private. */
export const builtCore = project('built-core', {
  plugins: [sourceToBundle],
  test: {
    root: core,
    include: [
      'src/{engine,loaders,plugins}/*.test.ts',
      'test/**/*.test.ts',
      join(home, 'src/built-core/*.test.ts'),
    ],
    // These test functions that core does not export.
    exclude: ['**/decode-text.test.ts', '**/http-failure.test.ts'],
  },
})
