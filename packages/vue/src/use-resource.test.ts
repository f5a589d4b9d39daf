import { pass, useFakeClock } from '@tidemark/conformance'
import { loading, notAsked, success, type RemoteData } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { mount } from '@vue/test-utils'
import { expect, it, vi } from 'vitest'
import { h, isReadonly, isRef, reactive, ref, Suspense, watchEffect } from 'vue'
import Page from '../test/Page.vue'
import UserCard from '../test/UserCard.vue'
import { fromPromise, useResource, useTask } from './index.js'

useFakeClock()

const loader = async (id: number) => `user ${id}`

it.each([false, true])(
  'no render or watcher sees a new prop beside unmarked old data (keepPrevious: %s)',
  async (keepPrevious) => {
    const places = new Set<string>()
    const faults: string[] = []
    function report(place: string, id: number, state: RemoteData<string>) {
      places.add(place)
      const stale = 'data' in state && !state.placeholder && state.data !== `user ${id}`
      if (stale || state.status === 'notAsked') faults.push(`${place}: ${id}, ${state.data}`)
    }
    const card = mount(UserCard, { props: { id: 1, keepPrevious, report } })
    expect(card.text()).toBe('1: loading')
    await pass()
    await card.setProps({ id: 2 })
    await pass()
    expect([card.text(), faults, places.size]).toEqual(['2: user 2', [], 5])
  },
)

it('`await settled()` holds Suspense back until the answer is in', async () => {
  const user = manualLoader<{ id: number }, string>()
  const page = mount(() =>
    h(Suspense, null, {
      default: () => h(Page, { id: 1, loader: user, keep() {} }),
      fallback: () => h('p', 'waiting'),
    }),
  )
  await pass()
  expect(page.html()).toBe('<p>waiting</p>')
  await user.resolve(0, 'Ada')
  expect([page.html(), user.calls.length]).toEqual(['<h1>Ada</h1>', 1])
})

it('a getter that builds an object loads once for each change, and keeps its edits', async () => {
  const filter = reactive({ page: 1, open: false })
  const search = manualLoader<object, string[]>()
  const found = useResource(search, { input: () => ({ paging: { page: filter.page } }) })
  await pass()
  await search.resolve(0, ['x'])
  void found.mutate({ update: (list) => [...list, 'mine'], send: manualLoader<object>() })
  filter.open = true
  await pass()
  expect(found.data.value).toEqual(['x', 'mine'])
  filter.page++
  await pass()
  expect(search.calls.map((call) => call.input)).toEqual(
    [1, 2].map((page) => ({ paging: { page } })),
  )
})

it('comes back from an input that only a call saw', async () => {
  const id = ref(1)
  const user = useResource(loader, { input: id })
  await pass()
  id.value = 2
  user.setData('two')
  id.value = 1
  await pass()
  expect(user.state.value).toEqual(success('user 1'))
})

it('does not stay loading when a call undoes a new input before it is announced', async () => {
  const id = ref<number>()
  const user = useResource(loader, { input: id })
  id.value = 1
  expect(user.state.value).toEqual(loading())
  user.cancel()
  await pass()
  expect(user.state.value).toEqual(notAsked())
})

it('a refresh inside an effect neither loops nor tracks the input', async () => {
  const id = ref(1)
  const user = useResource(loader, { input: id })
  const effect = vi.fn(() => void user.refresh())
  watchEffect(effect)
  await pass()
  id.value = 2
  await pass()
  expect([effect.mock.calls.length, user.data.value]).toEqual([1, 'user 2'])
})

it('one resource can take its input from another', async () => {
  const id = ref(1)
  const user = useResource(loader, { input: id })
  const upper = useResource((name: string) => name.toUpperCase(), { input: user.data })
  await pass()
  id.value = 2
  expect(upper.state.value).toEqual(notAsked())
  await pass()
  expect(upper.data.value).toBe('USER 2')
})

it('a class instance arrives as itself', async () => {
  class Account {
    readonly #balance = 7
    balance() {
      return this.#balance
    }
  }
  const account = new Account()
  const [user, save] = [useResource(() => account), useTask(() => account)]
  const promised = fromPromise(Promise.resolve(account))
  void save.run()
  await pass()
  for (const data of [user.data.value, save.state.value.data, promised.value.data]) {
    expect(data).toBe(account)
    expect(data!.balance()).toBe(7)
  }
})

it('the state and its parts are readonly refs', () => {
  const { state, data, error, busy } = useResource(() => 1)
  const refs = [state, data, error, busy, fromPromise(Promise.resolve())]
  expect(refs.map((part) => isRef(part) && isReadonly(part))).toEqual(Array(5).fill(true))
})

it('`ref.value` where the ref belongs is refused at once', () => {
  expect(() => useResource(loader, { input: ref(7).value as never })).toThrow(
    new TypeError('Expected `input` to be a ref or a getter, got number'),
  )
})
