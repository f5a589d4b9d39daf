// @vitest-environment node
import { pass, useFakeClock } from '@tidemark/conformance'
import { createResource, createTask, pollEvery, retryOnError, success } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { expect, it, onTestFinished, vi } from 'vitest'
import { computed, createSSRApp, effectScope, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { fromPromise, toShallowRef, useResource, useTask } from './index.js'

useFakeClock()

type View = () => unknown

function render(setup: () => View | Promise<View>): Promise<string> {
  return renderToString(createSSRApp({ setup }))
}

it('a render shows loading, asks nothing and leaves no timer, however long it takes', async () => {
  const loader = manualLoader<number, string>()
  const page = render(async () => {
    const use = [pollEvery(10)]
    const own = useResource(loader, { input: ref(1), use })
    const inStore = effectScope(true).run(() => useResource(loader, { input: () => 2, use }))!
    await new Promise((resolve) => setTimeout(resolve, 50))
    return () => `${own.state.value.status} ${inStore.state.value.status}`
  })
  await pass(100)
  expect([await page, loader.calls.length, vi.getTimerCount()]).toEqual(['loading loading', 0, 0])
})

it('a render shows `initial`, a task not asked and a promise loading', async () => {
  const page = render(() => {
    const user = useResource(async (_input: object) => 'new', {
      input: () => ({ id: 1 }),
      initial: success('Ada'),
    })
    const others = [useTask(() => 1).state, fromPromise(Promise.resolve(1))]
    return () => [user.data.value, ...others.map((state) => state.value.status)].join()
  })
  expect(await page).toBe('Ada,notAsked,loading')
})

it('`await settled()` runs the plugins, feeds a dependent load, and leaves no timer', async () => {
  const loader = manualLoader<object, string>()
  const page = render(async () => {
    const use = [retryOnError({ delay: 5 }), pollEvery(10)]
    const user = useResource(loader, { input: () => ({ id: 1 }), use })
    const upper = useResource(({ name }: { name: string | undefined }) => name?.toUpperCase(), {
      input: () => ({ name: user.data.value }),
    })
    expect(upper.busy.value).toBe(true)
    await user.settled()
    await upper.settled()
    return () => `${user.data.value} ${upper.data.value}`
  })
  await (await loader.called(0)).reject(new Error('down'))
  await pass(5)
  await loader.resolve(1, 'ada')
  expect([await page, loader.calls.length, vi.getTimerCount()]).toEqual(['ada ADA', 2, 0])
})

it('a view of a shared resource neither starts it nor stays subscribed', async () => {
  const loader = manualLoader()
  const shared = createResource(loader)
  let listening = 0
  const subscribe: typeof shared.subscribe = (...args) => {
    const stop = shared.subscribe(...args)
    listening++
    return () => (listening--, stop())
  }
  const page = await render(() => {
    const state = toShallowRef({ ...shared, subscribe })
    return () => `${state.value.status} ${listening}`
  })
  await pass()
  expect([page, listening, loader.calls.length]).toEqual(['loading 1', 0, 0])
})

it('outside a render a resource loads in Node too, also while a render is waiting', async () => {
  const page = render(async () => {
    await new Promise((resolve) => setTimeout(resolve, 50))
    return () => null
  })
  const user = useResource(async () => 'Ada')
  await pass(100)
  expect(user.data.value).toBe('Ada')
  await page
})

it('a computed that builds the input keeps `initial` and what was loaded', async () => {
  const loader = vi.fn(async ({ pages }: { pages: number[] }) => `page ${pages.join()}`)
  const page = render(async () => {
    const number = ref(1)
    const query = computed(() => ({ pages: [number.value] }))
    const given = useResource(loader, { input: query, initial: success('given') })
    const loaded = useResource(loader, { input: () => query.value })
    await loaded.settled()
    const shown = [given.data.value, loaded.data.value]
    number.value = 2
    return () => [...shown, loaded.state.value.status].join()
  })
  expect([await page, loader.mock.calls.length]).toEqual(['given,page 1,loading', 1])
})

it('a getter that builds an instance keeps what was loaded for it', async () => {
  class Filter {}
  const page = render(async () => {
    const number = ref(1)
    const found = useResource((_filter: Filter) => 'found', {
      input: () => number.value && new Filter(),
    })
    await found.settled()
    return () => found.state.value.status
  })
  expect(await page).toBe('success')
})

it('in a process marked as a server, nothing watches or stays subscribed outside a render', async () => {
  const mark = Symbol.for('tidemark.server')
  Reflect.set(globalThis, mark, true)
  onTestFinished(() => void Reflect.deleteProperty(globalThis, mark))
  const loader = vi.fn((id: number) => `user ${id}`)
  const { data, settled } = useResource(loader, { input: ref(1), use: [pollEvery(10)] })
  await pass(50)
  expect(loader).not.toHaveBeenCalled()
  await settled()
  expect([data.value, vi.getTimerCount()]).toEqual(['user 1', 0])

  const shared = createTask(() => 'done')
  const subscribe = vi.spyOn(shared, 'subscribe')
  const state = toShallowRef(shared)
  await shared.run()
  expect([state.value, subscribe.mock.calls]).toEqual([success('done'), []])
})
