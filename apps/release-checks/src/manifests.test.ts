import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { packages, ranges, readManifest, root } from './packages.js'

const manifest = readManifest(root)

test('the root package has a subpath for each public package', () => {
  const subpaths = packages.map((name) => (name === 'core' ? '.' : `./${name}`))
  expect(Object.keys(manifest.exports!).sort()).toEqual([...subpaths, './package.json'].sort())
})

test('it has their version and dependencies, and their frameworks as optional peers', () => {
  const peers = ranges('peerDependencies')
  expect(manifest.version).toBe(readManifest(root, 'packages/core').version)
  expect(manifest.dependencies).toEqual(ranges('dependencies'))
  expect(manifest.peerDependencies).toEqual(peers)
  expect(manifest.peerDependenciesMeta).toEqual(
    Object.fromEntries(Object.keys(peers).map((name) => [name, { optional: true }])),
  )
})

test('it holds no range that only pnpm can read', () => {
  expect(JSON.stringify(manifest)).not.toMatch(/"(catalog|workspace):/)
})

test('core has no dependency', () => {
  const { dependencies, peerDependencies } = readManifest(root, 'packages/core')
  expect({ ...dependencies, ...peerDependencies }).toEqual({})
})

test('the manual gives the range of each framework as its package does', () => {
  const page = readFileSync(`${root}/docs/installing.md`, 'utf8')
  for (const [name, range] of Object.entries(ranges('peerDependencies'))) {
    expect(page).toContain(`\`${name}\` ${range.replaceAll('|', '\\|')}`)
  }
})
