import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { rootDir } from '../paths.js'
import type { Case, Contender } from './case.js'

const panel: Contender = {
  side: 'ours',
  label: 'Tidemark devtools',
  async sample() {
    const command = ['node_modules/@playwright/test/cli.js', 'test', '--config', 'bench']
    const cwd = join(rootDir, 'apps/e2e')
    const { stdout } = await promisify(execFile)(process.execPath, command, { cwd })
    return Array.from(stdout.matchAll(/longest block: ([\d.]+) ms/g), ([, ms]) => Number(ms) * 1e6)
  },
}

/** The devtools in Chromium. */
export const devtoolsCase: Case = {
  name: 'devtools',
  title: 'Longest block of the main thread, open on 10,000 entries with 100 changes a second',
  unit: 'nanoseconds',
  contenders: [panel],
  targets: [{ of: panel, kind: 'at most', limit: 100e6 }],
}
