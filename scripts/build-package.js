// The `build` and `prepack` script of every public package.
import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile, root } from './compile.js'

/** @type {{ peerDependencies?: Record<string, string> }} */
const { peerDependencies = {} } = JSON.parse(readFileSync('package.json', 'utf8'))

// An install from git prepares one package alone, in a clone where nothing has been built, and then
// takes only what is in that package's folder.
// Core is the first of the peers, and the others need it in their turn.
for (const peer of Object.keys(peerDependencies).filter((name) => name.startsWith('@tidemark/'))) {
  const folder = join(root, peer.replace('@tidemark', 'packages'))
  if (!existsSync(join(folder, 'dist/index.d.ts'))) compile(folder)
}
compile('.')
copyFileSync(join(root, 'LICENSE'), 'LICENSE')
