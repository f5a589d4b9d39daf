import { pass, useFakeClock } from '@tidemark/conformance'
import { sameValue, success } from '@tidemark/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  computed,
  createApp,
  h,
  onErrorCaptured,
  ref,
  shallowRef,
  watchSyncEffect,
  type Ref,
} from 'vue'
import { useRoute } from 'vue-router'
import { routed } from '../test/routed.js'
import { useResource, type UseResourceReturn } from './index.js'

useFakeClock()

type ToInput = (read: () => number) => Readonly<Ref<number>> | (() => number)

/** In Vue 3.6's release candidate, no watcher at all hears of a computed again once it has thrown. */
function computedsRecover(): boolean {
  const id = ref(0)
  const checked = computed(() => id.value || (JSON.parse('') as number))
  let heard = false
  function read() {
    try {
      heard = checked.value === 1
    } catch {}
  }
  const stop = watchSyncEffect(read)
  id.value = 1
  stop()
  return heard
}

const throwers: [string, ToInput][] = [['a getter', (read) => read]]
if (computedsRecover()) {
  throwers.push(
    ['a computed', (read) => computed(read)],
    [
      'a getter of a computed',
      (read, id = computed(read)) =>
        () =>
          id.value,
    ],
  )
}

describe.each(throwers)('%s that throws', (_kind, toInput) => {
  const broken = new RangeError('No such id')

  function mountInBoundary(id: Ref<number>) {
    const caught: unknown[] = []
    let user!: UseResourceReturn<string, Error, number>
    const child = {
      setup() {
        const input = toInput(() => {
          if (id.value < 0) throw broken
          return id.value
        })
        user = useResource((n: number) => `user ${n}`, { input })
        return () => user.data.value
      },
    }
    const app = createApp({
      setup() {
        onErrorCaptured((error) => (caught.push(error), false))
        return () => h(child)
      },
    })
    const host = document.createElement('div')
    app.mount(host)
    onTestFinished(() => app.unmount())
    return { user, caught, host }
  }

  it.each([
    ['at first', 'none', -1],
    ['later', 'none', 1],
    ['at first', 'before the render', -1],
    ['later', 'before the render', 1],
    ['later', 'after the render', 1],
  ])('%s, with calls %s, reaches the boundary once and recovers', async (_when, calls, first) => {
    const id = ref(first)
    const { user, caught, host } = mountInBoundary(id)
    await pass()
    id.value = -1
    if (calls === 'after the render') await pass()
    if (calls !== 'none') {
      const edit = { update: (name: string) => name, send() {} }
      await Promise.all([user.refresh(), user.settled(), user.load(5), user.mutate(edit)])
      user.cancel()
    }
    await pass()
    expect(caught).toEqual([broken])
    id.value = 2
    await pass()
    expect([host.textContent, caught]).toEqual(['user 2', [broken]])
  })

  it('leaves the last good input standing', async () => {
    const id = ref(1)
    const { user } = mountInBoundary(id)
    await pass()
    id.value = -1
    await pass()
    expect(await user.refresh()).toEqual(success('user 1'))
  })
})

describe('a page under KeepAlive, on a route parameter', () => {
  async function open() {
    const loader = vi.fn(async (id: unknown) => `user ${String(id)}`)
    const page = {
      setup() {
        const route = useRoute()
        const { state } = useResource(loader, { input: () => route.params.id })
        return () => state.value.data ?? state.value.status
      },
    }
    const app = await routed(page, { keepAlive: true })
    await pass()
    return { ...app, asked: () => loader.mock.calls.map(([id]) => id) }
  }

  it.each(['/', '/teams/9'])('comes back from %s to its data, with no request', async (away) => {
    const { router, host, asked } = await open()
    for (const path of [away, '/users/1', away, '/users/1']) {
      await router.push(path)
      await pass()
    }
    expect([host.textContent, asked()]).toEqual(['user 1', ['1']])
  })

  it('loads another parameter, on show and on coming back', async () => {
    const { router, host, asked } = await open()
    for (const path of ['/users/2', '/', '/users/3']) {
      await router.push(path)
      await pass()
    }
    expect([host.textContent, asked()]).toEqual(['user 3', ['1', '2', '3']])
  })
})

it.each([
  [undefined, 2],
  [sameValue, 1],
])('an object built again from equal values, with sameInput %o, loads %i times', async (...row) => {
  const [sameInput, loads] = row
  const polled = shallowRef({ id: 1 })
  const loader = vi.fn((_input: object) => 'Ada')
  useResource(loader, { input: () => ({ id: polled.value.id }), sameInput })
  await pass()
  polled.value = { id: 1 }
  await pass()
  expect(loader).toHaveBeenCalledTimes(loads)
})

it('`dispose` lets go of the input', async () => {
  const id = ref(1)
  const input = vi.fn(() => id.value)
  useResource((n: number) => n, { input }).dispose()
  id.value = 2
  await pass()
  expect(input).toHaveBeenCalledOnce()
})
