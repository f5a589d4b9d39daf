import { pass, useFakeClock } from '@tidemark/conformance'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createApp, createVaporApp, h, KeepAlive, reactive, vaporInteropPlugin, version } from 'vue'
import Keeper from './Keeper.vue'
import Polling from './Polling.vue'

useFakeClock()

type Props = { page: { id: number; shown: boolean }; loader: (id: number) => Promise<string> }

it('runs on the next Vue', () => expect(version).toMatch(/^3\.6\./))

describe.each([
  [
    'a Vapor app',
    ({ page, loader }: Props) => createVaporApp(Keeper, { page: () => page, loader: () => loader }),
  ],
  [
    'a virtual DOM app',
    ({ page, loader }: Props) =>
      createApp(() =>
        h(KeepAlive, () => (page.shown ? h(Polling, { id: page.id, loader }) : null)),
      ).use(vaporInteropPlugin),
  ],
])('a Vapor component in %s', (_app, makeApp) => {
  function mount() {
    const page = reactive({ id: 1, shown: true })
    const loader = vi.fn(async (id: number) => `user ${id}`)
    const host = document.createElement('div')
    const app = makeApp({ page, loader })
    const onError = (app.config.errorHandler = vi.fn())
    app.mount(host)
    const unmount = vi.fn(() => app.unmount())
    onTestFinished(() => (unmount.mock.calls.length ? undefined : unmount()))
    return { page, loader, host, onError, unmount }
  }

  it('shows loading first, and follows its prop', async () => {
    const { page, host } = mount()
    expect(host.textContent).toBe('1: loading')
    await pass()
    page.id = 2
    await pass()
    expect(host.textContent).toBe('2: user 2')
  })

  it('polls only while it is on show', async () => {
    const { page, loader, host, unmount } = mount()
    const polls = []
    for (const step of [() => {}, () => (page.shown = false), () => (page.shown = true), unmount]) {
      step()
      await pass()
      loader.mockClear()
      await pass(30)
      polls.push([loader.mock.calls.length, host.textContent])
    }
    expect(polls).toEqual([
      [3, '1: user 1'],
      [0, ''],
      [3, '1: user 1'],
      [0, ''],
    ])
  })

  it('reports a getter that throws once, and recovers', async () => {
    const { page, host, onError } = mount()
    for (const id of [-1, 2]) {
      await pass()
      page.id = id
    }
    await pass()
    expect([host.textContent, onError.mock.calls.length]).toEqual(['2: user 2', 1])
  })
})
