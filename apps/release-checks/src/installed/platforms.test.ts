import { once } from 'node:events'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { describe, expect, inject, test } from 'vitest'
import { root } from '../packages.js'
import { sources } from '../project.js'
import { tsc } from '../typescript.js'

const project = inject('project')
const nodeTypes = { types: ['node'], typeRoots: [join(root, 'node_modules/@types')] }

describe.each(['typescript-oldest', 'typescript-newest'] as const)('under %s', (compiler) => {
  test('core compiles with neither DOM nor Node types', async () => {
    expect(await tsc(project, compiler, sources(['core']), { lib: ['es2022'] })).toBe('')
  })

  test("core's signal and response are the platform's, with the WebWorker library", async () => {
    expect(await tsc(project, compiler, sources(['fetch']), { lib: ['es2022', 'webworker'] })).toBe(
      '',
    )
  })
})

test("core's signal and response are the platform's, with Node's types alone", async () => {
  const options = { lib: ['es2022'], ...nodeTypes }
  expect(await tsc(project, 'typescript-newest', sources(['fetch']), options)).toBe('')
})

test('core loads, with every plugin, in a worker thread, which then ends by itself', async () => {
  const options = { lib: ['es2022'], ...nodeTypes, noEmit: false, rootDir: 'src', outDir: 'thread' }
  await tsc(project, 'typescript-newest', sources(['worker']), options)
  const worker = new Worker(join(project, 'thread/worker.js'))
  const [message, exit] = await Promise.all([once(worker, 'message'), once(worker, 'exit')])
  expect(message).toEqual([{ status: 'success', data: 42 }])
  expect(exit).toEqual([0])
})
