import { isCollected, pass, useFakeClock } from '@tidemark/conformance'
import { createCache, defineQuery, success } from '@tidemark/core'
import { record } from '@tidemark/testing'
import { flushSync, fork, onDestroy, tick } from 'svelte'
import { afterEach, beforeEach, describe, expect, inject, it, vi } from 'vitest'
import Reader from '../test/Reader.svelte'
import Router from '../test/Router.svelte'
import { box, derived } from '../test/runes.svelte.js'
import { show, showSetup } from '../test/show.js'
import { query, resource, task, type StateStore } from './index.js'

const loader = vi.fn(async (id: number) => `user ${id}`)
const loaded = () => loader.mock.calls.map(([id]) => id)
const warn = vi.spyOn(console, 'warn')

beforeEach(() => void vi.clearAllMocks())
afterEach(() => expect(warn).not.toHaveBeenCalled())

const user = defineQuery('user', loader)

describe.each([
  [
    'query',
    (input: () => number): StateStore<string> => query(user, { input, cache: createCache() }),
  ],
  ['resource', (input: () => number): StateStore<string> => resource(loader, { input })],
])('a %s', (_kind, make) => {
  describe.each(['current', 'store'] as const)('read through %s', (through) => {
    useFakeClock()

    function visit(first: number, options = {}) {
      const route = box(first)
      const { host } = show(Router, { route: () => route.value, make, through, ...options })
      return { route, host }
    }

    it.each([false, true])('is silent when its page is left; lingering: %s', async (lingers) => {
      // No animation ever ends, so a page with a transition stays.
      Element.prototype.animate = () => ({ cancel() {} }) as Animation
      const { route, host } = visit(1, { lingers })
      await pass()
      route.value = 0
      await pass(10)
      expect([host.textContent, loaded()]).toEqual([lingers ? 'user 1home' : 'home', [1]])
    })

    // In async mode Svelte does not wake a root effect as its branch resumes, and only `current` can pull.
    it.skipIf(inject('asyncMode') && through === 'store')(
      'follows its input again when a lingering page is shown again',
      async () => {
        const { route, host } = visit(1, { lingers: true })
        for (const next of [0, 2, 3]) {
          await pass(10)
          route.value = next
        }
        await pass(10)
        expect([host.textContent, loaded()]).toEqual(['user 3', [1, 2, 3]])
      },
    )

    it.runIf(inject('asyncMode')).each([0, 10])(
      'mounted by a fork, loads only that fork’s input; committed after %d ms',
      async (delay) => {
        const { route, host } = visit(0)
        const ahead = fork(() => void (route.value = 2))
        if (delay) await pass(delay)
        await ahead.commit()
        await pass()
        expect([host.textContent, loaded()]).toEqual(['user 2', [2]])
      },
    )

    it.runIf(inject('asyncMode'))('shows nothing of a fork that is discarded', async () => {
      const { route, host } = visit(1)
      await pass()
      const ahead = fork(() => void (route.value = 2))
      await pass(10)
      expect(host.textContent).toBe('user 1')
      ahead.discard()
      await pass()
      expect([host.textContent, loaded()]).toEqual(['user 1', [1]])
    })

    it('when shared, loads an input that changes as its maker is removed', async () => {
      const id = box(1)
      let source!: StateStore<string>
      const share = () => (source = make(() => id.value))
      const { route } = visit(1, { make: share })
      const render = vi.fn()
      show(Reader, { source, through, render })
      await pass()
      route.value = 0
      id.value = 2
      await pass()
      expect(render).toHaveBeenLastCalledWith(success('user 2'))
      id.value = 3
      await pass()
      expect(render).toHaveBeenLastCalledWith(success('user 3'))
    })

    it('when shared, tells a subscriber of an input that changes as its maker is removed', async () => {
      const id = box(1)
      let source!: StateStore<string>
      const { route } = visit(1, { make: () => (source = make(() => id.value)) })
      const { states } = record(source)
      await pass()
      id.value = 2
      route.value = 0
      await pass()
      expect(states.at(-1)).toEqual(success('user 2'))
    })
  })

  it('made again and again in $derived, leaves none of the old getters in memory', async () => {
    const [round, id] = [box(0), box(1)]
    const getters: WeakRef<object>[] = []
    showSetup(() => {
      const user = derived(() => {
        const input = () => id.value
        getters[round.value] = new WeakRef(input)
        return make(input)
      })
      return () => user().current.status
    })
    while (round.value < 20) {
      round.value++
      await tick()
    }
    const gone = []
    for (const getter of [getters[0]!, getters[10]!, getters[20]!])
      gone.push(await isCollected(getter))
    expect(gone).toEqual([true, true, false])
  })
})

it('a write from onDestroy, or from a timer after it, is sent', async () => {
  const send = vi.fn()
  const id = box(1)
  const { remove } = showSetup(() => {
    const user = resource(loader, { input: () => id.value })
    const save = task(send)
    function write() {
      void user.mutate({ update: (name) => name, send: (input) => send(input) })
      void save.run('draft')
    }
    onDestroy(() => (write(), setTimeout(write)))
    return () => user.current.status + save.current.status
  })
  await tick()
  remove()
  flushSync()
  await vi.waitFor(() => expect(send).toHaveBeenCalledTimes(4))
  expect(new Set(send.mock.calls.map(([input]) => input))).toEqual(new Set([1, 'draft']))
})
