// What Changesets leaves undone when it gives the packages a new version.
import { execSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './compile.js'

/** @type {{ version: string }} */
const { version } = JSON.parse(readFileSync(join(root, 'packages/core/package.json'), 'utf8'))

// It versions the workspace's packages, and not its root, which is `tidemark` itself.
execSync(`npm pkg set version=${version}`, { cwd: root })

// From now on, `npm test` holds every build to this release's API. A list that is kept stays as it is.
const kept = join(root, 'apps/release-checks/released', version)
cpSync(join(root, 'docs/api'), kept, { recursive: true, force: false })
