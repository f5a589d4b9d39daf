import { record } from '@tidemark/testing'
import { describe, expect, test, vi } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { loaded, unwatched, watched } from '../../test/resources.js'
import { createResource, failure, loading, notAsked, refreshing, success } from '../index.js'

useFakeClock()

const oops = new Error('oops')

describe('cancel', () => {
  test.each([
    notAsked(),
    success('one'),
    failure(oops),
    { status: 'failure', error: oops, data: 'one' } as const,
  ])('aborts the load and goes back to %j', async (initial) => {
    const { resource, loader } = await watched({ initial, manual: true })
    void resource.refresh()
    await pass()
    loader.calls[0]!.progress({ loaded: 1 })
    resource.cancel()
    expect(loader.calls[0]!.signal.aborted).toBe(true)
    await loader.resolve(0, 'late')
    expect(resource.state).toStrictEqual(initial)
  })

  test('in the tick of the load spares the loader', async () => {
    const { resource, inputs } = unwatched()
    void resource.refresh()
    resource.cancel()
    await pass()
    expect(inputs()).toEqual([])
  })

  test("never passes a placeholder off as the new input's data", async () => {
    const { resource, input } = await loaded({ keepPrevious: true })
    input.set(2)
    resource.cancel()
    expect(resource.state).toStrictEqual(notAsked())
  })

  test('leaves the first load due when nobody wants it yet', () => {
    const { resource } = unwatched()
    resource.cancel()
    expect(record(resource).states).toEqual([loading()])
  })
})

describe('reset', () => {
  test('aborts, goes back to not asked, and refresh reads the input again', async () => {
    const { resource, loader, inputs } = await loaded()
    void resource.load(7)
    await pass()
    resource.reset()
    expect(loader.calls[1]!.signal.aborted).toBe(true)
    expect(resource.state).toStrictEqual(notAsked())
    void resource.refresh()
    await pass()
    expect(inputs()).toEqual([1, 7, 1])
  })

  test('goes to not asked, not to initial', async () => {
    const { resource } = await watched({ initial: success('one') })
    resource.reset()
    expect(resource.state).toStrictEqual(notAsked())
  })

  test('leaves nothing to refresh when the input came from load alone', async () => {
    const resource = createResource((id: number) => id, { manual: true })
    await resource.load(1)
    resource.reset()
    expect(await resource.refresh()).toEqual(notAsked())
  })
})

describe('setData and updateData', () => {
  test.each([
    ['setData', 'one!'],
    ['updateData', (data: string) => `${data}!`],
  ] as const)('%s aborts the load and replaces data and error', async (member, argument) => {
    const initial = { status: 'failure', error: oops, data: 'one' } as const
    const { resource, loader } = await watched({ initial })
    const outcome = resource.refresh()
    await pass()
    resource[member](argument as never)
    expect(resource.state).toStrictEqual(success('one!'))
    expect(loader.calls[0]!.signal.aborted).toBe(true)
    expect(await outcome).toEqual(notAsked())
  })

  test('setData before the first watcher spares the load', async () => {
    const { resource, inputs } = unwatched()
    resource.setData('one')
    expect(await resource.settled()).toEqual(success('one'))
    expect(inputs()).toEqual([])
  })

  test.each([false, true])(
    'updateData does nothing without data of the current input (keepPrevious: %s)',
    async (keepPrevious) => {
      const { resource, input, loader } = await loaded({ keepPrevious })
      const update = vi.fn(String)
      input.set(2)
      await pass()
      resource.updateData(update)
      await loader.resolve(1, 'two')
      expect(update).not.toHaveBeenCalled()
      expect(resource.state).toEqual(success('two'))
    },
  )

  test('updateData takes undefined for data', async () => {
    const resource = createResource((): string | undefined => undefined)
    await resource.refresh()
    resource.updateData(String)
    expect(resource.state).toEqual(success('undefined'))
  })

  test('an updateData that throws leaves the data and the load alone', async () => {
    const { resource, loader } = await loaded()
    void resource.refresh()
    await pass()
    const update = () => {
      throw oops
    }
    expect(() => resource.updateData(update)).toThrow(oops)
    expect(resource.state).toEqual(refreshing('one'))
    await loader.resolve(1, 'again')
    expect(resource.state).toEqual(success('again'))
  })
})

describe('dispose', () => {
  test('aborts, shows a last state at rest, and then tells each subscription once', async () => {
    const { resource, loader, input } = await loaded()
    const log: string[] = []
    void resource.refresh()
    await pass()
    resource.subscribe(({ status }) => log.push(status), { onDispose: () => log.push('over') })
    resource.dispose()
    resource.dispose()
    expect(log).toEqual(['refreshing', 'success', 'over'])
    expect(loader.calls[1]!.signal.aborted).toBe(true)
    expect(input.listeners.size).toBe(0)
  })

  test('makes later calls do nothing, and their promises give not asked', async () => {
    const { resource, input, inputs } = await loaded()
    resource.dispose()
    input.set(2)
    resource.setData('late')
    resource.updateData(() => 'late')
    resource.cancel()
    resource.reset()
    const heard = record(resource)
    const outcomes = await Promise.all([resource.load(3), resource.refresh(), resource.settled()])
    expect(outcomes).toEqual([notAsked(), notAsked(), notAsked()])
    expect([...heard.states, resource.peek()]).toEqual([success('one'), success('one')])
    expect([inputs(), input.listeners.size]).toEqual([[1], 0])
  })
})
