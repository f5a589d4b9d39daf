import { appendFileSync } from 'node:fs'
import { minVersion } from 'semver'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { adapters, packages, ranges, readManifest } from './packages.js'
import { copyCheckout, createScratch, installPackages } from './scratch.js'
import { run } from './shell.js'

const { path: checkout, remove } = createScratch()
const lowest = Object.fromEntries(
  Object.entries(ranges('peerDependencies')).map(([name, range]) => [
    name,
    minVersion(range)!.version,
  ]),
)

beforeAll(async () => {
  copyCheckout(checkout)
  appendFileSync(
    `${checkout}/pnpm-workspace.yaml`,
    `\noverrides: ${JSON.stringify({ ...lowest, 'react-dom': lowest.react })}\n`,
  )
  await installPackages(checkout, '--no-frozen-lockfile')
})
afterAll(remove)

/** Runs a package's tests, and fails if they fail, if there are none, or on another framework. */
async function expectToPass(name: string, path: string) {
  const folder = `${checkout}/packages/${name}`
  for (const peer of Object.keys(readManifest(folder).peerDependencies!)) {
    if (peer in lowest)
      expect(readManifest(folder, 'node_modules', peer).version).toBe(lowest[peer])
  }
  // The Preact bindings need a newer signals-core than our adapter does.
  const exclude = '--exclude=src/preact.test.ts'
  const output = await run(
    folder,
    'node',
    '../../node_modules/vitest/vitest.mjs',
    'run',
    path,
    exclude,
  )
  expect(output).toMatch(/Tests .*\d+ passed/)
}

test.each(adapters)('%s conforms on the lowest framework that it claims', (name) =>
  expectToPass(name, 'src/conformance.test.ts'),
)

// React's tests run on its lowest version in `apps/react-18`, with every `npm test`.
test
  .runIf(inject('wide'))
  .each(packages.filter((name) => !['core', 'testing', 'devtools', 'react'].includes(name)))(
  '%s passes all its tests on the lowest framework that it claims',
  (name) => expectToPass(name, 'src/'),
)
