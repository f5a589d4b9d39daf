// Changesets versions the workspace's packages, and not its root, which is `tidemark` itself.
import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './compile.js'

/** @type {{ version: string }} */
const { version } = JSON.parse(readFileSync(join(root, 'packages/core/package.json'), 'utf8'))
execSync(`npm pkg set version=${version}`, { cwd: root })
