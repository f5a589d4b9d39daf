// Run by runners.test.ts, beside a bundle of core and the kit.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as kit from './bundle.js'

void test('a load is driven by hand, recorded and asserted on', async () => {
  const loader = kit.manualLoader()
  const user = kit.createResource(loader)
  const heard = kit.record(user)
  await loader.called(0)
  await loader.resolve(0, new Map([['id', 1n]]))
  kit.assertSuccess(user.state, new Map([['id', 1n]]))
  assert.deepEqual(heard.statuses, ['loading', 'success'])
})

void test('this one is meant to fail', () => {
  kit.assertFailure(kit.success(new Map([['id', 1n]])))
})
