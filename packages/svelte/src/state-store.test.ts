import { pass, useFakeClock } from '@tidemark/conformance'
import { loading, notAsked, success, type RemoteData } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { get } from 'svelte/store'
import { describe, expect, inject, it } from 'vitest'
import Owner from '../test/Owner.svelte'
import Pairs from '../test/Pairs.svelte'
import { box, derived, effect } from '../test/runes.svelte.js'
import { show, showSetup } from '../test/show.js'
import { resource, task } from './index.js'

declare module 'vitest' {
  interface ProvidedContext {
    asyncMode: boolean
  }
}

useFakeClock()

const loader = async (id: number) => `user ${id}`

/** Collects the places that saw data beside an input that it does not belong to, or not asked. */
function witness(pushed: boolean) {
  // In async mode blocks run before any effect can push a getter's change into `$user`. The manual says so.
  const excused = pushed && inject('asyncMode') && 'block'
  const places = new Set<string>()
  const faults: string[] = []
  function report(place: string, id: number, state: RemoteData<string>) {
    if (id > 1) places.add(place)
    if (place === excused) return
    const stale = 'data' in state && !state.placeholder && state.data !== `user ${id}`
    if (stale || state.status === 'notAsked') faults.push(`${place}: ${id}, ${state.data}`)
  }
  return { places, faults, report }
}

describe.each(['current', 'store'] as const)('read through %s', (through) => {
  describe.each(['getter', 'store'] as const)('on a %s', (kind) => {
    it.each([
      { keepPrevious: false, late: false },
      { keepPrevious: true, late: false },
      { keepPrevious: false, late: true },
    ])('nothing sees a new input beside unmarked old data: %o', async ({ keepPrevious, late }) => {
      const { places, faults, report } = witness(through === 'store' && kind === 'getter')
      const open = box(!late)
      const shown = () => open.value
      const { host } = show(Owner, { loader, kind, through, keepPrevious, shown, report })
      await pass()
      open.value = true
      await pass()
      for (const id of [2, 3]) {
        host.querySelector('button')!.click()
        await pass()
        expect(host.querySelector('p')!.textContent).toBe(`${id}: user ${id}`)
      }
      expect(faults).toEqual([])
      expect(places.size).toBe(5)
    })
  })

  it('nor with a resource and a getter from outside any component', async () => {
    const { faults, report } = witness(through === 'store')
    const state = box(1)
    const id = () => state.value
    const user = resource(loader, { input: id })
    const { host } = show(Pairs, { user, id, through, report })
    await pass()
    state.value = 2
    await pass()
    expect(host.textContent).toBe('2: user 2')
    expect(faults).toEqual([])
  })
})

describe('current', () => {
  it('keeps up with a shared getter even in an effect that Svelte runs first', async () => {
    const id = box(1)
    const user = resource(loader, { input: () => id.value })
    const seen: unknown[] = []
    const data = derived(() => user.current.data)
    showSetup(() => () => void seen.push(`${id.value} ${data()}`))
    await pass()
    id.value = 2
    expect(data()).toBeUndefined()
    await pass()
    expect(new Set(seen)).toEqual(new Set(['1 undefined', '1 user 1', '2 undefined', '2 user 2']))
  })

  it('starts nothing when read outside an effect', async () => {
    const calls = manualLoader()
    expect(resource(calls).current).toEqual(loading())
    await pass()
    expect(calls.calls).toHaveLength(0)
  })

  it('gives the same object until the state changes', async () => {
    const list = resource(async () => ['x'])
    effect(() => list.current)
    await pass()
    void list.mutate({ update: (items) => [...items, 'y'], send: manualLoader() })
    expect(list.current).toBe(list.current)
  })

  it('does not stay loading when a call undoes a new input before it is announced', async () => {
    const id = box<number | undefined>(undefined)
    const user = resource(loader, { input: () => id.value })
    const state = derived(() => user.current)
    effect(state)
    id.value = 1
    expect(state()).toEqual(loading())
    user.cancel()
    await pass()
    expect(state()).toEqual(notAsked())
  })

  it('can be first read inside $derived, beside another subscriber', async () => {
    const id = box(1)
    const user = resource(loader, { input: () => id.value })
    const { host } = showSetup(() => {
      const status = derived(() => user.current.status)
      const data = derived(() => get(user) && user.current.data)
      return () => `${status()} ${data()}`
    })
    expect(host.textContent).toBe('loading undefined')
    await pass()
    id.value = 2
    await pass()
    expect(host.textContent).toBe('success user 2')
  })
})

describe('inside $derived', () => {
  it('a resource can be created, and its input is no reason to create it again', async () => {
    const [id, prefix] = [box(1), box('a')]
    let made = 0
    const { host } = showSetup(() => {
      const user = derived(() => {
        const { value } = prefix
        made++
        return resource(async (n: number) => value + n, {
          input: () => id.value,
          initial: success('first'),
        })
      })
      return () => user().current.data
    })
    id.value = 2
    await pass()
    expect([host.textContent, made]).toEqual(['a2', 1])
    prefix.value = 'b'
    await pass()
    id.value = 3
    await pass()
    expect([host.textContent, made]).toEqual(['b3', 2])
  })

  it('a resource can be created and subscribed to in one expression', async () => {
    const id = box(1)
    const { host } = showSetup(() =>
      derived(() => get(resource(loader, { input: () => id.value })).status),
    )
    expect(host.textContent).toBe('loading')
  })
})

describe('inside $effect', () => {
  it('refresh, mutate and run neither loop nor track what they read', async () => {
    const [id, other] = [box(1), box(0)]
    const read = () => other.value
    const count = resource(async (_id: number) => read(), { input: () => id.value })
    const save = task(read)
    showSetup(() => () => [count.current.status, save.current.status].join())
    await pass()
    let runs = 0
    effect(() => {
      runs++
      void count.mutate({ update: read, send: read })
      void count.refresh()
      void save.run()
      count.updateData(read)
    })
    await pass()
    other.value = 1
    await pass()
    expect(count.current).toEqual(success(0))
    id.value = 2
    await pass()
    expect([runs, count.current, save.current]).toEqual([1, success(1), success(0)])
  })

  it('reading current runs the effect once for each state', async () => {
    const id = box(1)
    const user = resource(loader, { input: () => id.value })
    const seen: string[] = []
    effect(() => seen.push(user.current.status))
    await pass()
    id.value = 2
    await pass()
    expect(seen).toEqual(['loading', 'success', 'loading', 'success'])
  })
})
