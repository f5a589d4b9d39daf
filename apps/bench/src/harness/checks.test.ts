import { expect, test } from 'vitest'
import { listenerWork } from './listener-work.js'
import { hear, load } from './probe.js'
import { resourceWork } from './resource-work.js'
import { stateWork } from './state-work.js'

test('a contender that skips its listeners gets no figure', async () => {
  const work = listenerWork(() => ({ subscribe() {}, setData() {} }))
  await expect(work(10)).rejects.toThrow('the sum of the data heard')
})

test('a contender that is made to load twice gets no figure', async () => {
  const open = (id) => void load(id).then(() => load(id).then(hear))
  const { lifecycle } = resourceWork({ open, refresh() {}, close() {} })
  await expect(lifecycle(1)).rejects.toThrow('surplus loads')
})

test('a contender whose chain ends wrong gets no figure', async () => {
  const same = (value) => value
  const { chain } = stateWork({
    success: same,
    failure() {},
    chain: same,
    combine: same,
    read: same,
  })
  await expect(chain(1)).rejects.toThrow('the ends of the chains')
})
