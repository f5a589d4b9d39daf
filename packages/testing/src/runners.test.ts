import { spawnSync } from 'node:child_process'
import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'

test('the kit bundles for a browser, and that bundle passes and fails tests under node:test', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'tidemark-testing-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }')
  await copyFile(new URL('../test/under-node-test.js', import.meta.url), join(folder, 'suite.js'))
  // For a browser, the bundler refuses any import of Node's own modules.
  await build({
    stdin: {
      contents: `export * from './index.js'; export * from '@tidemark/core'`,
      resolveDir: import.meta.dirname,
    },
    alias: { '@tidemark/core': join(import.meta.dirname, '../../core/src/index.ts') },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    outfile: join(folder, 'bundle.js'),
  })

  const { stdout } = spawnSync(process.execPath, ['--test', '--test-reporter=tap', 'suite.js'], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect(stdout).toMatch(/^ok 1 - a load is driven by hand/m)
  expect(stdout).toMatch(/^not ok 2 - this one is meant to fail/m)
  expect(stdout).toContain(
    'Expected a failure, but got {"status": "success", "data": Map {"id" => 1n}}',
  )
})
