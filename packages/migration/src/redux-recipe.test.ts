import { readFileSync } from 'node:fs'
import { configureStore, createNextState, findNonSerializableValue } from '@reduxjs/toolkit'
import * as RD from '@tidemark/core'
import { assertSuccess, manualLoader } from '@tidemark/testing'
import { expect, test, vi } from 'vitest'
import { fetchUser, type User } from './api.js'
import { loadUser, profile } from './redux-recipe.js'

vi.mock('./api.js', () => ({ fetchUser: vi.fn() }))

const ada = { id: 1, name: 'Ada' }
const grace = { id: 2, name: 'Grace' }

function setUp() {
  const api = manualLoader<number, User>()
  vi.mocked(fetchUser).mockImplementation((id) => api(id))
  const store = configureStore({ reducer: profile.reducer })
  async function load(id: number) {
    const called = api.called(api.calls.length)
    const request = store.dispatch(loadUser(id))
    return { request, call: await called }
  }
  return { load, user: () => store.getState().user }
}

test('the manual shows this very recipe', () => {
  const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8')
  expect(read('../../../docs/redux.md')).toContain(read('./redux-recipe.ts'))
})

test('a refresh keeps the data, also when it fails, and the state stays serialisable', async () => {
  const { load, user } = setUp()
  const first = await load(1)
  expect(user()).toEqual(RD.loading())
  await first.call.resolve(ada)
  const second = await load(1)
  expect(user()).toEqual(RD.refreshing(ada))
  await second.call.reject(new Error('down'))
  expect(user()).toMatchObject({ status: 'failure', data: ada, error: { message: 'down' } })
  expect(findNonSerializableValue(user())).toBe(false)
})

test('another user inherits nothing', async () => {
  const { load, user } = setUp()
  await (await load(1)).call.resolve(ada)
  await load(2)
  expect(user()).toEqual(RD.loading())
})

test('the latest request wins over a late answer and a late error', async () => {
  const { load, user } = setUp()
  const [answered, failed, latest] = [await load(1), await load(1), await load(2)]
  await failed.call.reject(new Error('late'))
  expect(user()).toEqual(RD.loading())
  await latest.call.resolve(grace)
  await answered.call.resolve(ada)
  assertSuccess(user(), grace)
})

test('an abort goes back to the state before, and is no failure', async () => {
  const { load, user } = setUp()
  await (await load(1)).call.resolve(ada)
  const { request } = await load(1)
  request.abort()
  await request
  assertSuccess(user(), ada)
})

test('progress, an optimistic edit and its rollback work on drafts of frozen states', () => {
  let store = { user: RD.refreshing(ada) as RD.RemoteData<User> }
  function step(change: (state: RD.RemoteData<User>) => RD.RemoteData<User>) {
    store = createNextState(store, (draft) => void (draft.user = change(draft.user)))
    return store.user
  }
  expect(step((state) => RD.optimistic(grace, state)).data).toEqual(grace)
  step((state) => RD.setProgress(state, { loaded: 1 }))
  expect(step(RD.rollback)).toEqual({ ...RD.refreshing(ada), progress: { loaded: 1 } })
})
