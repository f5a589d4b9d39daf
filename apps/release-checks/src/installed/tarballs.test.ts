import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { faultsOfContents } from '../contents.js'
import { home, packages } from '../packages.js'
import { expectedReport, runBundled, runCompiled } from '../project.js'
import { run } from '../shell.js'

const tarballs = inject('tarballs')
const project = inject('project')
const tool = (name: string, ...args: string[]) =>
  run(project, join(home, 'node_modules/.bin', name), ...args)

test('there is a tarball for each public package, and for no other', () => {
  expect(Object.keys(tarballs).sort()).toEqual(packages)
})

test('a promise runs through every package in Node', async () => {
  expect(await runCompiled(project)).toEqual(expectedReport)
})

test('a promise runs through every package in a minified bundle', async () => {
  expect(await runBundled(project)).toEqual(expectedReport)
})

describe.each(packages)('the tarball of %s', (name) => {
  test('holds a licence, a README with no dead link, the build and its sources, and nothing else', () => {
    expect(faultsOfContents(join(project, 'node_modules/@tidemark', name))).toEqual([])
  })

  test('passes publint', async () => {
    expect(await tool('publint', 'run', tarballs[name]!, '--strict')).toContain('All good')
  })

  test('has types that resolve wherever ES modules do', async () => {
    const options = ['--profile=esm-only', '--no-definitely-typed']
    expect(await tool('attw', tarballs[name]!, ...options)).toContain(`@tidemark/${name}`)
  })
})
