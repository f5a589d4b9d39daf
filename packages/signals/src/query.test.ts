import { batch, computed, effect, signal } from '@preact/signals-core'
import { isCollected, pass, useFakeClock } from '@tidemark/conformance'
import {
  attempt,
  createCache,
  definePagedQuery,
  defineQuery,
  loading,
  notAsked,
  success,
  type PageRequest,
} from '@tidemark/core'
import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, it, vi } from 'vitest'
import { pagedQuery, query } from './index.js'

const echo = defineQuery('echo', async (input: unknown) => input)

describe('a query', () => {
  useFakeClock()

  it('read outside any effect creates nothing, and is never out of date', () => {
    const cache = createCache()
    const { state, data } = query(echo.at(1), { cache })
    expect([state.value, cache.entries()]).toStrictEqual([loading(), []])
    cache.setData(echo.at(1), 'one')
    expect(data.value).toBe('one')
    cache.clear()
    expect(data.value).toBeUndefined()
  })

  it('may be made inside a computed, and fed by another', async () => {
    const cache = createCache()
    const first = query(echo.at(2), { cache })
    const second = computed(() => query(echo, { cache, input: () => first.data.value && 'two' }))
    const { states } = record(computed(() => second.value.state.value))
    await pass()
    expect(states).toStrictEqual([notAsked(), loading(), success('two')])
  })

  it('follows the signals behind the nested fields of one object', async () => {
    const text = signal('a')
    const search = {
      filter: {
        get text() {
          return text.value
        },
      },
    }
    const { data } = query(echo, { cache: createCache(), input: () => search })
    record(data)
    await pass()
    text.value = 'b'
    expect(data.value).toBeUndefined()
    await pass()
    expect(data.value).toEqual({ filter: { text: 'b' } })
  })

  it('does not read its input while disabled, and touches no entry on the way', async () => {
    const cache = createCache()
    const user = signal<{ id: number } | undefined>({ id: 1 })
    const { state } = query(echo, {
      cache,
      input: () => user.value!.id,
      enabled: () => !!user.value,
    })
    const { states } = record(state)
    user.value = undefined
    user.value = { id: 2 }
    await pass()
    expect(states).toStrictEqual([loading(), notAsked(), loading(), success(2)])
  })

  it('throws a getter’s error at an effect once, fails no call, and recovers', async () => {
    const text = signal('1')
    const made = query(echo, {
      cache: createCache(),
      input: () => JSON.parse(text.value) as number,
    })
    const caught: unknown[] = []
    effect(() => void caught.push(attempt(() => made.state.value).error))
    await pass()
    text.value = '{'
    expect([await made.refresh(), await made.settled()]).toStrictEqual([success(1), success(1)])
    expect(caught.filter(Boolean)).toEqual([expect.any(SyntaxError)])
    text.value = '2'
    await pass()
    expect(made.state.value).toStrictEqual(success(2))
  })

  it('tracks nothing that an edit, its send or a placeholder reads', async () => {
    const token = signal('a')
    const read = vi.fn(() => token.value)
    const { state, mutate } = query(echo.at(1), { cache: createCache(), placeholder: read })
    const { states } = record(state)
    token.value = 'b'
    expect(states).toHaveLength(1)
    await pass()
    effect(() => void mutate({ update: read, send: read }))
    await pass()
    read.mockClear()
    token.value = 'c'
    await pass()
    expect(read).not.toHaveBeenCalled()
  })

  it('says to leave out .value', () => {
    const cache = createCache()
    expect(() => query(echo, { cache, input: 7 as never })).toThrow(/`input`.*`\.value`/)
    expect(() => query(echo, { cache, enabled: true as never })).toThrow(/`enabled`.*`\.value`/)
    expect(() => query(echo.at(1), undefined as never)).toThrow(/option `cache`.*createCache/)
  })
})

describe('an effect', () => {
  useFakeClock()

  it.each(['fails', 'commits'])(
    'runs once for a write that shows, and once as it %s',
    async (end) => {
      const cache = createCache()
      const [left, right] = [query(echo.at(1), { cache }), query(echo.at(2), { cache })]
      const seen: string[] = []
      const pair = computed(() => `${left.data.value as string} ${right.data.value as string}`)
      record(pair)
      await pass()
      effect(() => void seen.push(pair.value))
      const send = manualLoader()
      void cache.mutate({
        update: (edit) => edit(echo, () => 'draft'),
        send,
        commit: (edit) => edit(echo, () => 'saved'),
      })
      await pass()
      await (end === 'fails' ? send.reject(0, { status: 409 }) : send.resolve(0, undefined))
      expect(seen).toEqual(['1 2', 'draft draft', end === 'fails' ? '1 2' : 'saved saved'])
    },
  )

  it('sees a write, and a new input, that were made inside its own batch', async () => {
    const cache = createCache()
    const id = signal(1)
    const { state } = query(echo, { cache, input: id })
    const { states } = record(state)
    await pass()
    batch(() => {
      cache.setData(echo.at(2), 'two')
      id.value = 2
      expect(state.value).toStrictEqual(success('two'))
    })
    expect(states).toStrictEqual([loading(), success(1), success('two')])
  })

  it('never sees a new page beside a more that is still loading', async () => {
    const feed = definePagedQuery('feed', ({ cursor = 0 }: PageRequest<void, number>) => ({
      items: [cursor],
      next: cursor + 1,
    }))
    const { data, more, loadMore } = pagedQuery(feed, { cache: createCache() })
    const { states } = record(computed(() => `${data.value?.items.length} ${more.value.status}`))
    await pass()
    await loadMore()
    expect(states).toEqual(['undefined notAsked', '1 notAsked', '1 loading', '2 notAsked'])
  })
})

it('a query that nothing watches is let go, while its cache and its input live on', async () => {
  const [cache, id] = [createCache(), signal(1)]
  async function use() {
    const { state, settled } = query(echo, { cache, input: id })
    const { stop } = record(state)
    await settled()
    stop()
    return new WeakRef(state)
  }
  expect(await isCollected(await use())).toBe(true)
  expect(cache.get(echo.at(id.value))).toStrictEqual(success(1))
})

it('an effect that writes to the cache does not track what the write reads', () => {
  const [cache, token] = [createCache(), signal(1)]
  query(
    defineQuery('one', () => 1),
    { cache },
  )
  const sent: number[] = []
  const stop = effect(() => void cache.mutate({ send: () => sent.push(token.value) }))
  token.value++
  stop()
  expect(sent).toEqual([1])
})
