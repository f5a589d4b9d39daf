import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { benchDir, rootDir } from '../paths.js'
import { minified, using } from './bundle.js'

const core = '@tidemark/core'
const adapters = [
  { name: 'rxjs', framework: 'rxjs', resource: 'resource', task: 'task' },
  { name: 'signals', framework: '@preact/signals-core', resource: 'resource', task: 'task' },
  { name: 'vue', framework: 'vue', resource: 'useResource', task: 'useTask' },
  { name: 'svelte', framework: 'svelte', resource: 'resource', task: 'task' },
]
const packages = [
  { name: 'core', framework: undefined, resource: 'createResource', task: 'createTask' },
  ...adapters,
]

// Option names, messages and event names outlive minifying, so they show what a bundle holds.
const marks = {
  createResource: /keepPrevious/,
  createTask: /concurrency/,
  retryOnError: /retry-after/i,
  timeoutAfter: /TimeoutError/,
  debounceInput: /debounce/,
  pollEvery: /poll interval|pollEvery/,
  refreshOnFocus: /minAge/,
  refreshOnReconnect: /online/,
  fromStream: /partial/,
  readJson: /content-type/i,
  fromWire: /wire/,
}

async function partsOf(program) {
  const code = await minified(program)
  return Object.keys(marks).filter((name) => marks[name].test(code))
}

// The minifier picks names by the letters of the source, so equal programs differ only in those.
const lengthOf = async (program) => (await minified(program)).length

// These start loads themselves, so they need part of the resource that they always stand beside.
const refreshers = ['pollEvery', 'refreshOnFocus', 'refreshOnReconnect']

test.each(Object.keys(marks))('%s brings no other optional part with it', async (name) => {
  const names = refreshers.includes(name) ? ['createResource', name] : [name]
  expect(await partsOf(using(names.join(), core))).toEqual(names)
})

test('one function of core costs only itself', async () => {
  expect(await minified(using('isLoading', core))).toMatch(
    /^[^;{}]*(\{return [^;{}]*\}|;)export\{\w+ as isLoading\};\s*$/,
  )
})

describe.each(packages)('$name', ({ name, framework, resource, task }) => {
  const id = `@tidemark/${name}`

  test('an import that is never used leaves nothing behind', async () => {
    expect(await minified(`import { ${resource}, ${task} } from '${id}'`)).toBe('')
    expect(await minified(`import * as unused from '${id}'`)).toBe('')
  })

  test('an unused import beside a used one costs nothing', async () => {
    const use = `console.log(${task})`
    expect(await lengthOf(`import { ${task}, ${resource} } from '${id}'; ${use}`)).toBe(
      await lengthOf(`import { ${task} } from '${id}'; ${use}`),
    )
  })

  test('`import * as` shakes as well as a named import', async () => {
    expect(await lengthOf(`import * as RD from '${id}'; console.log(RD.${resource})`)).toBe(
      await lengthOf(`import { ${resource} } from '${id}'; console.log(${resource})`),
    )
  })

  test('a resource pays for no task, plugin or loader helper', async () => {
    expect(await partsOf(using(resource, id))).toEqual(['createResource'])
  })

  test('a task pays for no resource, plugin or loader helper', async () => {
    expect(await partsOf(using(task, id))).toEqual(['createTask'])
  })

  test('it gains no byte and no dependency from the bridges', async () => {
    const bridges = ['effect', 'fp-ts', '@tidemark/effect', '@tidemark/fp-ts', '@tidemark/testing']
    const frameworks = adapters.map((adapter) => adapter.framework)
    const code = await minified(`export * from '${id}'`, benchDir, [...bridges, ...frameworks])
    const imports = code.matchAll(/(?:\bfrom|\bimport\(?)"((?:@[\w-]+\/)?[\w-]+)[^"]*"/g)
    expect(new Set(Array.from(imports, (found) => found[1]))).toEqual(
      new Set(framework ? [framework] : []),
    )

    const file = join(rootDir, 'packages', name, 'package.json')
    const manifest = JSON.parse(readFileSync(file, 'utf8'))
    const { dependencies, optionalDependencies, peerDependencies } = manifest
    const needed = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })
    expect(new Set(needed)).toEqual(new Set(framework ? [core, framework] : []))
  })
})

test('`import * as RD` shakes the state functions as well as named imports', async () => {
  const names = ['success', 'failure', 'map', 'flatMap', 'combine', 'match']
  const members = names.map((name) => `RD.${name}`).join()
  expect(await lengthOf(`import * as RD from '${core}'; console.log(${members})`)).toBe(
    await lengthOf(`import { ${names.join()} } from '${core}'; console.log(${names.join()})`),
  )
})

test.each(adapters)('fromPromise of $name pulls in no engine', async ({ name }) => {
  const program = using('fromPromise', `@tidemark/${name}`)
  expect(await partsOf(program)).toEqual([])
  // Resources and tasks share their listeners, which alone know this option.
  expect(await minified(using('createTask', core))).toMatch(/onDispose/)
  expect(await minified(program)).not.toMatch(/onDispose/)
})
