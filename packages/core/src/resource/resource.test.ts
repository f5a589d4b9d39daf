import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, test } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { feed } from '../../test/feed.js'
import { unwatched, watched } from '../../test/resources.js'
import {
  createResource,
  createTask,
  failure,
  fromStream,
  loading,
  notAsked,
  optimistic,
  refreshing,
  success,
  withMeta,
  type RemoteData,
} from '../index.js'

useFakeClock()

const oops = new Error('oops')

test('with no input the loader runs once, with none, however many watch', async () => {
  const loader = manualLoader()
  const resource = createResource(loader)
  const heard = record(resource)
  record(resource)
  await pass()
  await loader.resolve(0, 'one')
  record(resource)
  await pass()
  expect(loader.calls.map((call) => call.input)).toEqual([undefined])
  expect(heard.states).toStrictEqual([loading(), success('one')])
})

test('a loader may return a plain value or any thenable', async () => {
  const later = Promise.resolve(2)
  // oxlint-disable-next-line unicorn/no-thenable -- a thenable is what is tried here
  const thenable: PromiseLike<number> = { then: later.then.bind(later) }
  expect(await createResource(() => 1).settled()).toStrictEqual(success(1))
  expect(await createResource(() => thenable).settled()).toStrictEqual(success(2))
})

test('an answer that looks like a state is data', async () => {
  const answer = failure('from the server')
  expect(await createResource(() => answer).settled()).toStrictEqual(success(answer))
})

test('every member works destructured', async () => {
  const resource = createResource((id: number) => id, { manual: true })
  const { subscribe, peek, load, refresh, settled, cancel, reset } = resource
  const { setData, updateData, mutate, dispose } = resource
  const heard = record({ subscribe })
  await load(1)
  void refresh()
  cancel()
  setData(2)
  updateData((n) => n + 1)
  await mutate({ update: (n) => n + 1, send() {} })
  expect([peek(), await settled()]).toEqual([success(4), success(4)])
  reset()
  dispose()
  const shown = heard.states.map((state) => state.data)
  expect(shown).toEqual([undefined, undefined, 1, 1, 1, 2, 3, 4, 4, undefined])
})

describe('manual', () => {
  test('a watcher loads nothing, and a call does', async () => {
    const { resource, inputs, heard } = await watched({ manual: true })
    expect(heard.states).toEqual([notAsked()])
    expect(inputs()).toEqual([])
    void resource.refresh()
    await pass()
    expect(inputs()).toEqual([1])
  })

  test.each([false, true])(
    'a new input clears the state, and refresh loads it (keepPrevious: %s)',
    async (keepPrevious) => {
      const { resource, input, inputs } = await watched({ manual: true, keepPrevious })
      resource.setData('one')
      input.set(2)
      await pass()
      const kept = { status: 'refreshing', data: 'one', placeholder: true }
      expect(resource.state).toStrictEqual(keepPrevious ? kept : notAsked())
      expect(inputs()).toEqual([])
      void resource.refresh()
      await pass()
      expect(inputs()).toEqual([2])
      expect(resource.state).toStrictEqual(keepPrevious ? kept : { status: 'loading' })
    },
  )

  test('refresh before any load calls only a loader that takes no input', async () => {
    const plain = createResource(() => 'all', { manual: true })
    const keyed = createResource((id: number) => id, { manual: true })
    expect(await plain.refresh()).toEqual(success('all'))
    expect(await keyed.refresh()).toEqual(notAsked())
    await keyed.load(1)
    expect(await keyed.refresh()).toEqual(success(1))
  })
})

describe('initial', () => {
  test.each([success('kept'), failure(oops), withMeta(success('kept'), { from: 'server' })])(
    'a $status spares the first load',
    async (initial) => {
      const { heard, inputs } = await watched({ initial })
      expect(heard.states).toStrictEqual([initial])
      expect(inputs()).toEqual([])
    },
  )

  test.each<[RemoteData<string>, RemoteData<string>, RemoteData<string>]>([
    [notAsked(), notAsked(), loading()],
    [{ status: 'loading', progress: { loaded: 1 }, attempt: 2 }, notAsked(), loading()],
    [{ status: 'loading', error: oops }, failure(oops), { status: 'loading', error: oops }],
    [refreshing('old'), success('old'), refreshing('old')],
    [{ status: 'refreshing', data: 'other', placeholder: true }, notAsked(), loading()],
    [optimistic('draft', success('old')), success('old'), refreshing('old')],
    [optimistic('draft'), notAsked(), loading()],
  ])('%j is rolled back, stopped and loaded', async (initial, atRest, first) => {
    const { resource, inputs } = unwatched({ initial })
    expect(resource.state).toStrictEqual(atRest)
    expect(record(resource).states).toStrictEqual([first])
    await pass()
    expect(inputs()).toEqual([1])
  })

  test('it belongs to the value that the input had at creation', async () => {
    const { resource, input, inputs } = unwatched({ initial: success('one') })
    input.set(2)
    expect(record(resource).states).toEqual([loading()])
    await pass()
    expect(inputs()).toEqual([2])
  })

  test('it does not spare a stream', async () => {
    const { values, push } = feed<string>()
    const heard = record(
      createResource(
        fromStream(() => values),
        { initial: success('old') },
      ),
    )
    await push('new')
    expect(heard.states).toEqual([refreshing('old'), success('new')])
  })
})

describe('bad input', () => {
  test.each([undefined, null, 'url', {}, Promise.resolve(1), Object.create(null), Symbol('s')])(
    'a loader that is no function throws at once (%#)',
    (loader) => {
      for (const create of [
        () => createResource(loader as () => 1),
        () => createTask(loader as () => 1),
      ]) {
        expect(create).toThrow(TypeError)
        expect(create).toThrow(/loader.*function/)
      }
    },
  )

  test.each([null, 'text', { id: 1 }, { id: 1, status: 'active' }])(
    'an initial that is no state throws at once: %j',
    (initial) => {
      const create = () => createResource(() => 1, { initial: initial as never })
      expect(create).toThrow(TypeError)
      expect(create).toThrow(/`initial`/)
    },
  )

  test('the error for a promise says that it got one', () => {
    expect(() => createResource(Promise.resolve(1) as unknown as () => 1)).toThrow(/got.*Promise/)
  })

  test.each([null, 0, 7, '', 'id', {}, { value: 1 }, () => 1, { subscribe: true }])(
    'an input of the wrong kind throws at once: %o',
    (input) => {
      const create = () => createResource(() => 1, { input: input as never })
      expect(create).toThrow(TypeError)
      expect(create).toThrow(/input.*subscribe/)
    },
  )
})
