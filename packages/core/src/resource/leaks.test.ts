import { describe, expect, test } from 'vitest'
import { leakWatch } from '../../test/collect.js'
import { handInput } from '../../test/input.js'
import { createResource, createTask, notAsked, success, type LoaderContext } from '../index.js'

// No spy or manual loader here: they remember their arguments. What is marked is made inside a
// function that has returned, since a test's own frame would hold it too.

const forever = () => new Promise<never>(() => {})

describe('a resource can be collected while its input lives on', () => {
  test.each(['never watched', 'unwatched', 'disposed', 'watched'])('%s', async (fate) => {
    const { mark, survivors } = leakWatch()
    const input = handInput(1)
    await (async () => {
      const loader = mark('loader', (id: number) => mark('data', { id }))
      const resource = mark('resource', createResource(loader, { input }))
      const stop = fate === 'never watched' ? undefined : resource.subscribe(() => {})
      await resource.refresh()
      if (fate === 'unwatched') stop!()
      if (fate === 'disposed') resource.dispose()
    })()
    // The watched one shows that the check can fail.
    expect(await survivors()).toEqual(fate === 'watched' ? ['loader', 'resource', 'data'] : [])
    expect(input.listeners.size).toBe(fate === 'watched' ? 1 : 0)
  })
})

describe('a resource that lives on lets go of', () => {
  test('old data and old inputs', async () => {
    const { mark, survivors } = leakWatch()
    const resource = createResource(({ id }: { id: number }) => mark(`data ${id}`, {}), {
      manual: true,
      keepPrevious: true,
    })
    resource.subscribe(() => {})
    await (async () => {
      for (const id of [1, 2, 3]) await resource.load(mark(`input ${id}`, { id }))
    })()
    expect(await survivors()).toEqual(['input 3', 'data 3'])
    resource.reset()
    expect(await survivors()).toEqual([])
    expect(resource.state).toEqual(notAsked())
  })

  test('an error that an answer has replaced', async () => {
    const { mark, survivors } = leakWatch()
    let calls = 0
    const resource = createResource(() => calls++ || Promise.reject(mark('error', new Error())))
    await (async () => {
      await resource.refresh()
      await resource.refresh()
    })()
    expect(await survivors()).toEqual([])
    expect(resource.state).toEqual(success(1))
  })

  test('loads that were replaced, cancelled or finished, and the promises of their callers', async () => {
    const { mark, survivors } = leakWatch()
    function loader(id: number, context: LoaderContext) {
      mark(`signal ${id}`, mark(`context ${id}`, context).signal)
      return id === 3 ? id : forever()
    }
    const resource = createResource(loader, { manual: true })
    await (async () => {
      for (const id of [1, 2, 3]) {
        void mark(`promise ${id}`, resource.load(id))
        await Promise.resolve()
        if (id === 2) resource.cancel()
      }
    })()
    expect(await survivors()).toEqual([])
    expect(resource.state).toEqual(success(3))
  })

  test('listeners that left, and all of them once it is disposed', async () => {
    const { mark, survivors } = leakWatch()
    const resource = createResource(() => 1)
    await (async () => {
      resource.subscribe(mark('staying', () => {}))
      const stop = resource.subscribe(mark('leaving', () => {}))
      await mark('settled', resource.settled())
      stop()
    })()
    expect(await survivors()).toEqual(['staying'])
    resource.dispose()
    expect(await survivors()).toEqual([])
    expect(resource.state).toEqual(success(1))
  })

  test.each(['at rest', 'with a later edit unsettled'])(
    'settled edits, with their replies and data, %s',
    async (when) => {
      const { mark, survivors } = leakWatch()
      const resource = createResource(() => ({ name: 'loaded' }))
      const edit = (name: string, send: () => unknown) =>
        mark(`edit ${name}`, { update: () => mark(`data ${name}`, { name }), send })
      await (async () => {
        await resource.refresh()
        const results = [
          resource.mutate(edit('a', () => mark('reply', {}))),
          resource.mutate(edit('b', () => Promise.reject(mark('error', new Error())))),
          resource.mutate({ update: () => ({ name: 'c' }), send() {} }),
        ]
        if (when !== 'at rest') void resource.mutate({ update: (data) => data, send: forever })
        await Promise.all(results)
      })()
      expect(await survivors()).toEqual([])
      expect(resource.state.data).toEqual({ name: 'c' })
    },
  )

  test('the last edit, once it is settled', async () => {
    const { mark, survivors } = leakWatch()
    const resource = createResource(() => 0, { initial: success(0) })
    await (async () => {
      await resource.mutate(mark('edit', { update: () => 1, send: () => mark('reply', {}) }))
    })()
    expect(await survivors()).toEqual([])
    expect(resource.state).toEqual(success(1))
  })
})

describe.each(['parallel', 'queue', 'drop', 'latest'] as const)(
  'a %s task that lives on',
  (concurrency) => {
    test('lets go of finished and cancelled runs, and keeps only the result on show', async () => {
      const { mark, survivors } = leakWatch()
      function work({ id }: { id: number }, context: LoaderContext) {
        mark(`context ${id}`, context)
        return id ? mark(`result ${id}`, {}) : forever()
      }
      const task = createTask(work, { concurrency })
      await (async () => {
        const run = (id: number) => mark(`promise ${id}`, task.run(mark(`input ${id}`, { id })))
        void run(0)
        void run(1)
        task.cancel()
        await Promise.all([run(2), run(3)])
        await run(4)
      })()
      expect(await survivors()).toEqual(['result 4'])
      task.reset()
      expect(await survivors()).toEqual([])
      expect(task.state).toEqual(notAsked())
    })
  },
)
