import { manualLoader } from '@tidemark/testing'
import { describe, expect, test, vi } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { adding, loaded, watched } from '../../test/resources.js'
import { createResource, failure, optimistic, refreshing, success } from '../index.js'

useFakeClock()

const oops = new Error('oops')

function broken(): never {
  throw oops
}

test('an edit shows at once over the confirmed state, and folds with no load', async () => {
  const { resource, inputs } = await loaded()
  const edit = adding('a')
  const result = resource.mutate(edit)
  expect(resource.state).toStrictEqual(optimistic('one+a', success('one')))
  await edit.send.resolve(0, 'reply')
  expect(await result).toStrictEqual(success('reply'))
  expect(resource.state).toStrictEqual(success('one+a'))
  expect(inputs()).toEqual([1])
})

test('previous moves on as edits fold, and is never optimistic', async () => {
  const { resource } = await loaded()
  const [a, b] = [adding('a'), adding('b')]
  void [a, b].map(resource.mutate)
  expect(resource.state).toStrictEqual(optimistic('one+a+b', success('one')))
  await a.send.resolve(0, 'ok')
  expect(resource.state).toStrictEqual(optimistic('one+a+b', success('one+a')))
})

test('commit replaces update once the reply is in, under the later edits', async () => {
  const { resource } = await loaded()
  const a = adding('draft')
  void resource.mutate({ ...a, commit: (data, reply) => `${data}+${reply}` })
  void resource.mutate(adding('b'))
  await a.send.resolve(0, 'saved')
  expect(resource.state).toStrictEqual(optimistic('one+saved+b', success('one+saved')))
})

test('an edit that fails is taken out alone, and only its caller gets the error, through catch', async () => {
  const { resource, heard } = await loaded({ catch: (thrown) => ({ thrown }) })
  const [a, b, c] = [adding('a'), adding('b'), adding('c')]
  const results = Promise.all([a, b, c].map(resource.mutate))
  await a.send.resolve(0, 'A')
  await b.send.reject(0, 'no')
  expect(resource.state.data).toBe('one+a+c')
  await c.send.resolve(0, 'C')
  expect(await results).toEqual([success('A'), failure({ thrown: 'no' }), success('C')])
  expect(resource.state).toStrictEqual(success('one+a+c'))
  expect(heard.states.filter((state) => 'error' in state)).toEqual([])
})

test.each([false, true])(
  'without data of the current input an edit shows nothing, is sent, and a load follows (keepPrevious: %s)',
  async (keepPrevious) => {
    const { resource, input, inputs } = await loaded({ keepPrevious })
    input.set(2)
    resource.cancel()
    if (keepPrevious) {
      resource.setData('two')
      input.set(3)
    }
    const before = resource.state
    const send = manualLoader<number>()
    void resource.mutate({ update: broken, commit: broken, send })
    expect(resource.state).toStrictEqual(before)
    await send.resolve(0, 'ok')
    expect(inputs()).toEqual([1, input.value])
  },
)

test('an edit applies to data that is undefined', async () => {
  const resource = createResource((): string | undefined => 'loaded', { initial: success() })
  await resource.mutate({ update: String, send() {} })
  expect(resource.state).toEqual(success('undefined'))
})

test('an edit saved over a failure that kept its data leaves it a failure, with the new data', async () => {
  const { resource } = await watched({ initial: { status: 'failure', error: oops, data: 'one' } })
  const edit = adding('a')
  void resource.mutate(edit)
  expect(resource.state).toMatchObject({ status: 'optimistic', data: 'one+a' })
  await edit.send.resolve(0, 'ok')
  expect(resource.state).toStrictEqual({ status: 'failure', error: oops, data: 'one+a' })
})

describe('a function that throws', () => {
  test('update, at once: the caller learns why, nothing is sent, and the load runs on', async () => {
    const { resource, loader } = await loaded({ catch: String })
    const send = vi.fn()
    void resource.refresh()
    await pass()
    expect(await resource.mutate({ update: broken, send })).toEqual(failure('Error: oops'))
    await loader.resolve(1, 'again')
    expect(send).not.toHaveBeenCalled()
    expect(resource.state).toEqual(success('again'))
  })

  test('update, on a replay: the edit is skipped but still sent, and a load follows', async () => {
    const { resource, inputs } = await loaded()
    const [a, b, c] = [adding('a'), adding('b'), adding('c')]
    b.update = (data) => (data.includes('+a') ? `${data}+b` : broken())
    const [, result] = [a, b, c].map(resource.mutate)
    await a.send.reject(0, oops)
    expect(resource.state.data).toBe('one+c')
    await b.send.resolve(0, 'B')
    await c.send.resolve(0, 'C')
    expect(await result).toEqual(success('B'))
    expect([resource.state, inputs()]).toEqual([refreshing('one+c'), [1, 1]])
  })

  test('commit: the edit is skipped, its caller gets the reply, and a load follows', async () => {
    const { resource, inputs } = await loaded()
    const result = resource.mutate({ ...adding('a'), send: () => 'A', commit: broken })
    void resource.mutate({ ...adding('b'), send() {} })
    await pass()
    expect(await result).toEqual(success('A'))
    expect([resource.state, inputs()]).toEqual([refreshing('one+b'), [1, 1]])
  })

  test('send: the edit behind it is unharmed', async () => {
    const { resource } = await loaded()
    const edits = [
      { ...adding('a'), send: broken },
      { ...adding('b'), send: () => 'B' },
    ]
    expect(await Promise.all(edits.map(resource.mutate))).toEqual([failure(oops), success('B')])
    expect(resource.state).toEqual(success('one+b'))
  })
})

describe('limits', () => {
  test('edit number 1,001 fails with a RangeError and is not sent, until there is room', async () => {
    const { resource } = await loaded({ catch: (thrown) => ({ thrown }) })
    const [edit, refused] = [adding('a'), adding('b')]
    for (let made = 0; made < 1000; made++) void resource.mutate(edit)
    const before = resource.state
    const { error } = await resource.mutate({ ...refused, parallel: true })
    expect(error).toEqual({ thrown: expect.any(RangeError) })
    expect(resource.state).toStrictEqual(before)
    expect(refused.send.calls).toEqual([])
    await edit.send.resolve(0, 'ok')
    void resource.mutate(refused)
    expect(resource.state.data).toBe(`${before.data}+b`)
  })

  test('the edits of earlier inputs count towards the limit', async () => {
    const { resource, input } = await loaded()
    for (let made = 0; made < 1000; made++) void resource.mutate(adding('a'))
    input.set(2)
    expect((await resource.mutate(adding('b'))).error).toBeInstanceOf(RangeError)
  })

  test('an edit after dispose fails with an Error that says so, and is not sent', async () => {
    const { resource } = await loaded({ catch: (thrown) => ({ thrown }) })
    const edit = adding('a')
    resource.dispose()
    const thrown = expect.objectContaining({
      name: 'Error',
      message: expect.stringMatching(/dispose/),
    })
    expect(await resource.mutate(edit)).toEqual(failure({ thrown }))
    expect(edit.send.calls).toEqual([])
  })

  test.each([
    ['one at a time', false],
    ['in parallel, newest first', true],
  ])('1,000 edits confirmed %s call update about once each', async (_, parallel) => {
    const resource = createResource(() => 1000, { initial: success(0) })
    const update = vi.fn((count: number) => count + 1)
    const send = manualLoader()
    for (let made = 0; made < 1000; made++) void resource.mutate({ update, send, parallel })
    for (let at = 0; at < 1000; at++) {
      await send.resolve(parallel ? 999 - at : at, 'ok')
      expect(resource.state.data).toBe(1000)
    }
    expect(resource.state).toEqual(success(1000))
    expect(update.mock.calls.length).toBeLessThanOrEqual(2000)
  })
})
