import { isCollected, pass, useFakeClock } from '@tidemark/conformance'
import { createResource, createTask, pollEvery, success } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { describe, expect, it, vi } from 'vitest'
import {
  effectScope,
  h,
  nextTick,
  ref,
  render,
  Suspense,
  // @ts-expect-error the compiler's helper for an `await` in `<script setup>` has no public type
  withAsyncContext,
  type EffectScope,
} from 'vue'
import { keepAlive } from '../test/keep-alive.js'
import { toShallowRef, useResource, useTask } from './index.js'

// Vue's first render sets a timer for its devtools, which must not be counted as ours.
render(null, document.createElement('div'))

/** A loader that counts its calls, and options that poll it every 10 ms. */
function polling() {
  const loader = vi.fn(async () => loader.mock.calls.length)
  return { loader, options: { use: [pollEvery(10)] } }
}

async function expectPolling(loader: ReturnType<typeof polling>['loader'], polls: boolean) {
  await pass()
  const before = loader.mock.calls.length
  await pass(30)
  expect(loader.mock.calls.length - before).toBe(polls ? 3 : 0)
  expect(vi.getTimerCount()).toBe(polls ? 1 : 0)
}

describe.each([
  ['useResource', ({ loader, options }) => useResource(loader, options).state],
  ['toShallowRef', ({ loader, options }) => toShallowRef(createResource(loader, options))],
] satisfies [string, (made: ReturnType<typeof polling>) => unknown][])('%s', (_name, use) => {
  useFakeClock()

  it('stops polling while KeepAlive puts it aside, keeps its data, and resumes', async () => {
    const made = polling()
    const kept = keepAlive(() => use(made))
    await expectPolling(made.loader, true)
    kept.putAside()
    await expectPolling(made.loader, false)
    expect(kept.made.value).toEqual(success(4))
    kept.bringBack()
    await expectPolling(made.loader, true)
    kept.unmount()
    await expectPolling(made.loader, false)
  })

  it('rests in a child that is mounted while its parent is put aside', async () => {
    const made = polling()
    const open = ref(false)
    const child = { setup: () => (use(made), () => null) }
    const kept = keepAlive(
      () => {},
      () => (open.value ? h(child) : null),
    )
    kept.putAside()
    open.value = true
    await expectPolling(made.loader, false)
    kept.bringBack()
    await expectPolling(made.loader, true)
    kept.putAside()
    await expectPolling(made.loader, false)
  })

  it('follows KeepAlive in a nested scope, and stays ended once that scope ends', async () => {
    const made = polling()
    const kept = keepAlive(() => {
      const scope = effectScope()
      scope.run(() => use(made))
      return scope
    })
    kept.putAside()
    await expectPolling(made.loader, false)
    kept.bringBack()
    await expectPolling(made.loader, true)
    kept.made.stop()
    kept.putAside()
    kept.bringBack()
    await expectPolling(made.loader, false)
  })

  it.each([
    ['its own scope', (make: () => unknown) => make()],
    ['a nested scope', (make: () => unknown) => effectScope().run(make)],
  ])('watches nothing after an `await` in a setup that was abandoned, in %s', async (_in, run) => {
    const made = polling()
    const page = {
      async setup() {
        // As `<script setup>` compiles an `await`.
        const [wait, restore] = withAsyncContext(() => new Promise((end) => setTimeout(end, 5)))
        await wait
        restore()
        run(() => use(made))
        return () => null
      },
    }
    const host = document.createElement('div')
    render(
      h(Suspense, () => h(page)),
      host,
    )
    render(null, host)
    await pass(5)
    await expectPolling(made.loader, false)
    expect(made.loader).not.toHaveBeenCalled()
  })

  it('outlives the component that set up its detached scope', async () => {
    const made = polling()
    const kept = keepAlive(() => {
      const scope = effectScope(true)
      scope.run(() => use(made))
      return scope
    })
    kept.putAside()
    await expectPolling(made.loader, true)
    kept.unmount()
    await expectPolling(made.loader, true)
    kept.made.stop()
    await expectPolling(made.loader, false)
  })
})

describe('a resource', () => {
  useFakeClock()
  const loader = async (id: number) => `user ${id}`

  it('works outside any scope, with no warning, until it is disposed', async () => {
    const warn = vi.spyOn(console, 'warn')
    const made = polling()
    const { dispose, data } = useResource(made.loader, made.options)
    await expectPolling(made.loader, true)
    expect(data.value).toBe(4)
    dispose()
    await expectPolling(made.loader, false)
    expect(warn).not.toHaveBeenCalled()
  })

  it('in a store follows its input after the component that set the store up is gone', async () => {
    const id = ref(1)
    const kept = keepAlive(() => effectScope(true).run(() => useResource(loader, { input: id }))!)
    await pass()
    kept.unmount()
    await pass()
    id.value = 2
    await pass()
    expect(kept.made.data.value).toBe('user 2')
  })

  it('loads an input that changed while it was put aside, once it is back', async () => {
    const id = ref(1)
    const calls = vi.fn(loader)
    const kept = keepAlive(() => useResource(calls, { input: id }))
    await pass()
    kept.putAside()
    id.value = 2
    await pass()
    expect([calls.mock.calls.length, kept.made.data.value]).toEqual([1, undefined])
    kept.bringBack()
    await pass()
    id.value = 3
    await pass()
    expect(calls.mock.calls.map(([input]) => input)).toEqual([1, 2, 3])
  })

  it('does not come back loading after a reset while it was put aside', async () => {
    const kept = keepAlive(() => useResource(manualLoader()))
    await pass()
    kept.putAside()
    expect(kept.made.busy.value).toBe(true)
    kept.made.reset()
    kept.bringBack()
    expect(kept.made.state.value.status).toBe('notAsked')
  })

  it('aborts its load on unmount, while a task’s run goes on', async () => {
    const [load, save] = [manualLoader(), manualLoader()]
    const kept = keepAlive(() => (useResource(load), useTask(save)))
    const outcome = kept.made.run()
    await pass()
    kept.unmount()
    expect([load.calls[0]!.signal.aborted, save.calls[0]!.signal.aborted]).toEqual([true, false])
    await save.resolve(0, 'saved')
    expect(await outcome).toEqual(success('saved'))
  })
})

describe('what lives on holds nothing of an ended scope', () => {
  async function expectFreedBy(end: () => void, target: WeakRef<object>) {
    await nextTick()
    expect(await isCollected(target)).toBe(false)
    end()
    expect(await isCollected(target)).toBe(true)
  }

  function inScope(make: () => object): [EffectScope, WeakRef<object>] {
    const scope = effectScope()
    return [scope, new WeakRef(scope.run(make)!)]
  }

  it.each(['ref', 'getter'])('an input: %s', async (kind) => {
    const id = ref(1)
    const [scope, data] = inScope(() => {
      const user = { name: 'Ada' }
      const input = kind === 'ref' ? id : () => id.value
      expect(useResource((_id: number) => user, { input }).busy.value).toBe(true)
      return user
    })
    await expectFreedBy(() => scope.stop(), data)
    expect(id.value).toBe(1)
  })

  it('a shared task', async () => {
    const shared = createTask(() => 1)
    const [scope, listener] = inScope(() => {
      const heardBy: object[] = []
      toShallowRef({ ...shared, subscribe: (hear) => (heardBy.push(hear), shared.subscribe(hear)) })
      return heardBy.pop()!
    })
    await expectFreedBy(() => scope.stop(), listener)
    expect(await shared.run()).toEqual(success(1))
  })
})
