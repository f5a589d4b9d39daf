import { createResource, createTask } from '@tidemark/core'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { traces, TRACES_KEPT } from './history/traces.js'
import { trace } from './index.js'

beforeEach(() => void vi.stubGlobal('document', {}))
afterEach(() => {
  vi.unstubAllGlobals()
  traces.byName.clear()
})

const statuses = (name: string) => traces.byName.get(name)?.lane.map(({ status }) => status)

test('a traced resource is not started by it, and every state is heard', async () => {
  const resource = createResource(() => 1, { use: [trace('one')] })
  await new Promise((resolve) => setTimeout(resolve))
  expect(statuses('one')).toEqual(['notAsked'])
  await resource.settled()
  expect(statuses('one')).toEqual(['notAsked', 'loading', 'success'])
})

test('on a server nothing is recorded, so no request leaves its data to the next', async () => {
  vi.unstubAllGlobals()
  await createTask(() => 'secret', { use: [trace('login')] }).run()
  expect(traces.byName.size).toBe(0)
})

test('only the names that were heard last are kept', () => {
  for (let n = 0; n <= TRACES_KEPT; n++) createTask(() => n, { use: [trace(`row ${n}`)] })
  expect(traces.byName.size).toBe(TRACES_KEPT)
  expect(statuses('row 0')).toBeUndefined()
})

test('a lane needs a name', () => {
  expect(() => trace(undefined as never)).toThrow(
    new TypeError('Expected a name for the lane, got undefined'),
  )
})
