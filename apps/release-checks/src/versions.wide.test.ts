import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inc, satisfies } from 'semver'
import { expect, onTestFinished, test } from 'vitest'
import { packages, readManifest, root } from './packages.js'
import { commit, copyCheckout, createScratch, installPackages } from './scratch.js'
import { run } from './shell.js'

test('Changesets gives every package the same 0.x version, release after release', async () => {
  const scratch = createScratch()
  onTestFinished(scratch.remove)
  const checkout = copyCheckout(scratch.path)
  await commit(checkout)
  await installPackages(checkout, '--frozen-lockfile')

  async function release() {
    await run(checkout, 'npm', 'run', 'version-packages')
    const { version } = readManifest(checkout)
    expect(version).toMatch(/^0\./)
    for (const name of packages) {
      const manifest = readManifest(checkout, 'packages', name)
      expect(manifest.version, name).toBe(version)
      const core = manifest.peerDependencies?.['@tidemark/core'] ?? version
      expect(satisfies(version, core), `${name} accepts its own core`).toBe(true)
    }
    const kept = readdirSync(join(checkout, 'apps/release-checks/released', version))
    expect(kept).toEqual(packages.map((name) => `${name}.api.md`))
    return version
  }

  // Right after a release no changeset is waiting, so this one stands in for them.
  const changeset = (bump: string) => `---\n'@tidemark/core': ${bump}\n---\n\nA ${bump} change.\n`
  writeFileSync(join(checkout, '.changeset/one.md'), changeset('patch'))
  const first = await release()
  expect(first).not.toBe(readManifest(root).version)

  writeFileSync(join(checkout, '.changeset/two.md'), changeset('minor'))
  expect(await release()).toBe(inc(first, 'minor'))
  const log = readFileSync(join(checkout, 'packages/core/CHANGELOG.md'), 'utf8')
  expect(log).toContain('A minor change.')
  await installPackages(checkout, '--frozen-lockfile')
})
