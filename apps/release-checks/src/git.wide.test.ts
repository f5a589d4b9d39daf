import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { globSync } from 'tinyglobby'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { faultsOfContents } from './contents.js'
import { libraries, lockedFrameworks, packages } from './packages.js'
import { createProject, expectedReport, runBundled, runCompiled, sources } from './project.js'
import { commit, copyCheckout, createScratch } from './scratch.js'
import { pnpm, run } from './shell.js'
import { resolutions, tsc } from './typescript.js'

const scratch = createScratch()
const repository = join(scratch.path, 'tidemark.git')
const url = `git+${pathToFileURL(repository).href}`

beforeAll(() => commit(copyCheckout(repository)))
afterAll(scratch.remove)

async function expectToWork(project: string) {
  expect(await runCompiled(project)).toEqual(expectedReport)
  expect(await runBundled(project)).toEqual(expectedReport)
  const files = sources(libraries.filter((name) => name !== 'effect'))
  expect(await tsc(project, 'typescript-oldest', files, resolutions.bundler)).toBe('')
}

test('pnpm installs each package from its folder of the repository', async () => {
  const project = createProject(join(scratch.path, 'with-pnpm'))
  const wanted = packages.flatMap((name) => [
    `--allow-build=@tidemark/${name}@${url}`,
    `${url}#path:/packages/${name}`,
  ])
  await pnpm(project, 'add', ...wanted, ...lockedFrameworks)

  await expectToWork(project)
  for (const name of packages) {
    expect(faultsOfContents(join(project, 'node_modules/@tidemark', name))).toEqual([])
  }
})

test('npm installs the repository as one package with subpaths', async () => {
  const project = createProject(join(scratch.path, 'with-npm'))
  for (const file of globSync('src/*.ts', { cwd: project, absolute: true })) {
    const text = readFileSync(file, 'utf8').replaceAll('@tidemark/core', 'tidemark')
    writeFileSync(file, text.replaceAll('@tidemark/', 'tidemark/'))
  }
  await run(project, 'npm', 'install', url)
  expect(existsSync(join(project, 'node_modules/vue')), 'a framework came unasked').toBe(false)
  await run(project, 'npm', 'install', ...lockedFrameworks)

  await expectToWork(project)
  expect(faultsOfContents(join(project, 'node_modules/tidemark'))).toEqual([])
})

test('`prepare` builds nothing in a checkout', async () => {
  const checkout = copyCheckout(join(scratch.path, 'checkout'))
  await run(checkout, 'npm', 'run', 'prepare')
  await run(scratch.path, 'npm', '--prefix', checkout, 'run', 'setup')
  expect(globSync(['dist', 'packages/*/dist'], { cwd: checkout })).toEqual([])
})
