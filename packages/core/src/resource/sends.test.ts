import { describe, expect, test } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { adding, loaded, unwatched } from '../../test/resources.js'
import { failure, optimistic, refreshing, retryOnError, success, timeoutAfter } from '../index.js'

useFakeClock()

const oops = new Error('oops')

describe('order', () => {
  test('the first send leaves at once, and each other when the one before has settled', async () => {
    const { resource } = await loaded()
    const edits = [adding('a'), adding('b'), adding('c')] as const
    const sent = () => edits.map(({ send }) => send.calls.length)
    void edits.map(resource.mutate)
    expect(sent()).toEqual([1, 0, 0])
    await edits[0].send.reject(0, oops)
    expect(sent()).toEqual([1, 1, 0])
    await edits[1].send.resolve(0, 'ok')
    expect(sent()).toEqual([1, 1, 1])
  })

  test('an edit made by a listener of another is sent after it', async () => {
    const { resource } = await loaded()
    const [a, b] = [adding('a'), adding('b')]
    resource.subscribe(({ data }) => data === 'one+a' && resource.mutate(b))
    void resource.mutate(a)
    await pass()
    expect([a.send.calls.length, b.send.calls.length]).toEqual([1, 0])
  })

  test('parallel edits leave at once, fold in the order made, and a load follows', async () => {
    const { resource, inputs } = await loaded()
    const [a, b] = [adding('a'), adding('b')]
    void resource.mutate({ ...a, parallel: true })
    const result = resource.mutate({ ...b, parallel: true, commit: (data, id) => `${data}+${id}` })
    await b.send.resolve(0, 'B')
    expect(await result).toEqual(success('B'))
    expect(resource.state).toStrictEqual(optimistic('one+a+B', success('one')))
    await a.send.resolve(0, 'A')
    expect([resource.state, inputs()]).toEqual([refreshing('one+a+B'), [1, 1]])
  })

  test('no load follows parallel sends that did not overlap, or that all failed', async () => {
    const { resource, inputs } = await loaded()
    const edit = { ...adding('a'), parallel: true }
    void [edit, edit].map(resource.mutate)
    await edit.send.reject(0, oops)
    await edit.send.reject(1, oops)
    void resource.mutate(edit)
    await edit.send.resolve(2, 'ok')
    expect([resource.state, inputs()]).toEqual([success('one+a'), [1]])
  })

  test('a serial edit waits for every earlier send, of any input', async () => {
    const { resource, input } = await loaded()
    const [a, b, c] = [adding('a'), { ...adding('b'), parallel: true }, adding('c')]
    void [a, b].map(resource.mutate)
    input.set(2)
    void resource.mutate(c)
    await b.send.resolve(0, 'ok')
    expect(c.send.calls.length).toBe(0)
    await a.send.resolve(0, 'ok')
    expect(c.send.calls.length).toBe(1)
  })
})

describe('loads', () => {
  test('an edit aborts a running load, which runs once with later refreshes after the last edit', async () => {
    const { resource, loader, inputs } = await loaded()
    const [a, b] = [adding('a'), adding('b')]
    const outcomes = [resource.refresh()]
    await pass()
    void [a, b].map(resource.mutate)
    expect(loader.calls[1]!.signal.aborted).toBe(true)
    outcomes.push(resource.refresh(), resource.load(1))
    await a.send.resolve(0, 'ok')
    expect(inputs()).toEqual([1, 1])
    await b.send.reject(0, oops)
    await loader.resolve(2, 'fresh')
    expect(inputs()).toEqual([1, 1, 1])
    expect(await Promise.all(outcomes)).toEqual(Array(3).fill(success('fresh')))
  })

  test.each(['a new input', 'a reset'])(
    'a load does not wait for edits made before %s',
    async (how) => {
      const { resource, input, loader } = await loaded()
      void resource.mutate(adding('a'))
      if (how === 'a reset') resource.reset()
      else input.set(2)
      void resource.refresh()
      await pass()
      await loader.resolve(1, 'fresh')
      expect(resource.state).toStrictEqual(success('fresh'))
    },
  )

  test('refresh: true loads once the edit is saved, watched or not, and not if it fails', async () => {
    const { resource, inputs } = unwatched({ initial: success('one') })
    const edit = { ...adding('a'), refresh: true }
    void resource.mutate(edit)
    await edit.send.reject(0, oops)
    expect(inputs()).toEqual([])
    const result = resource.mutate(edit)
    await edit.send.resolve(1, 'ok')
    expect(await result).toEqual(success('ok'))
    expect([resource.state, inputs()]).toEqual([refreshing('one+a'), [1]])
  })

  test.each([
    ['setData', 'one!'],
    ['updateData', (data: string) => `${data}!`],
  ] as const)('%s goes under an unsettled edit, and a load follows', async (member, argument) => {
    const { resource, inputs } = await loaded()
    const edit = adding('a')
    void resource.mutate(edit)
    resource[member](argument as never)
    expect(resource.state).toStrictEqual(optimistic('one!+a', success('one!')))
    await edit.send.resolve(0, 'ok')
    expect(inputs()).toEqual([1, 1])
  })
})

describe('a write is never lost', () => {
  test.each(['dispose', 'reset', 'cancel', 'load'] as const)(
    'running and waiting sends outlive %s, and get the input that they were made for',
    async (member) => {
      const { resource, heard } = await loaded()
      const [a, b] = [adding('a'), adding('b')]
      const results = Promise.all([a, b].map(resource.mutate))
      heard.stop()
      void resource[member](2)
      await a.send.reject(0, oops)
      await b.send.resolve(0, 'B')
      expect(await results).toEqual([failure(oops), success('B')])
      expect([...a.send.calls, ...b.send.calls].map((call) => call.input)).toEqual([1, 1])
    },
  )

  test('no plugin retries a send or times it out', async () => {
    const { resource } = await loaded({ use: [retryOnError({ delay: 1 }), timeoutAfter(10)] })
    const edit = adding('a')
    const result = resource.mutate(edit)
    await pass(1000)
    await edit.send.reject(0, oops)
    await pass(1000)
    expect([await result, edit.send.calls.length]).toEqual([failure(oops), 1])
  })

  test('after a new input the edit neither shows, not even in a placeholder, nor folds', async () => {
    const { resource, input, loader, inputs } = await loaded({ keepPrevious: true })
    const edit = adding('a')
    void resource.mutate(edit)
    input.set(2)
    expect(resource.state).toStrictEqual({ status: 'refreshing', data: 'one', placeholder: true })
    await pass()
    await loader.resolve(1, 'two')
    await edit.send.resolve(0, 'ok')
    expect([resource.state, inputs()]).toEqual([success('two'), [1, 2]])
  })

  test('a load follows an edit that succeeds while its own input is current again', async () => {
    const { resource, input, loader, inputs } = await loaded()
    const edit = adding('a')
    void resource.mutate(edit)
    input.set(2)
    input.set(1)
    await pass()
    await loader.resolve(1, 'without it')
    await edit.send.resolve(0, 'ok')
    expect([resource.state, inputs()]).toEqual([refreshing('without it'), [1, 1, 1]])
  })

  test('dispose rolls the screen back, and no load follows', async () => {
    const { resource, inputs } = await loaded()
    const edit = { ...adding('a'), refresh: true }
    void resource.mutate(edit)
    resource.dispose()
    await edit.send.resolve(0, 'ok')
    expect([resource.state, inputs()]).toEqual([success('one'), [1]])
  })
})
