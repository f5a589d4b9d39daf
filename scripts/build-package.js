// The `build` and `prepack` script of every public package.
import { copyFileSync, existsSync } from 'node:fs'
import { join, relative } from 'node:path'
import { compile, root } from './compile.js'

const core = join(root, 'packages/core')
const isCore = relative(core, '.') === ''

// An install from git prepares one package alone, in a clone where nothing has been built, and then
// takes only what is in that package's folder.
if (!isCore && !existsSync(join(core, 'dist/index.d.ts'))) compile(core)
compile('.')
copyFileSync(join(root, 'LICENSE'), 'LICENSE')
