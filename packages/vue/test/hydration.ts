import { pass, useFakeClock } from '@tidemark/conformance'
import { fromWire, getOrThrow, type RemoteData } from '@tidemark/core'
import { execFile } from 'node:child_process'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import { HOSTILE } from './pages.js'

const run = promisify(execFile)

/** Hydrates the package's test page, and returns the way to unmount it. */
type Hydrate = (
  target: Element,
  props: {
    id: number
    loader: (input: { id: number }) => Promise<string>
    initial: RemoteData<string> | undefined
  },
) => () => void

/** Builds a package's test/server.ts, and runs it in a process that has to exit by itself. */
async function serve(cwd: string): Promise<{ pages: string[]; asked: number[] }> {
  const out = await mkdtemp(join(tmpdir(), 'tidemark-server-'))
  const options = JSON.stringify({
    configFile: process.env.SERVER_CONFIG ?? 'test/server.config.ts',
    logLevel: 'error',
    ssr: { noExternal: true },
    build: {
      ssr: 'test/server.ts',
      outDir: out,
      rolldownOptions: { output: { entryFileNames: 'server.mjs' } },
    },
  })
  const build = `await (await import('vite')).build(${options})`
  const env = { NODE_ENV: 'production' }
  try {
    await run(process.execPath, ['--input-type=module', '-e', build], { cwd, env })
    const served = await run(process.execPath, [join(out, 'server.mjs')], { env, timeout: 30_000 })
    expect(served.stderr).toBe('')
    return JSON.parse(served.stdout)
  } finally {
    await rm(out, { recursive: true })
  }
}

/** The hydration tests of Vue and of Svelte: pages from a real server process, hydrated here. */
export function describeHydration(packageFolder: string, hydrate: Hydrate): void {
  let server: Awaited<ReturnType<typeof serve>>
  beforeAll(async () => void (server = await serve(packageFolder)), 120_000)
  useFakeClock()

  async function open(id: number) {
    const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
    document.body.innerHTML = server.pages[id - 1]!
    // happy-dom splits text at each `>`, which a browser does not.
    document.body.normalize()
    const main = document.querySelector('main')!
    const served = { element: main.firstElementChild, text: main.textContent }
    const json = document.getElementById('user')?.textContent
    const initial = json ? getOrThrow(fromWire<string, Error>(JSON.parse(json))) : undefined
    const loader = vi.fn(
      () => new Promise<string>((answer) => setTimeout(answer, 10, 'From the client')),
    )

    onTestFinished(hydrate(main, { id, loader, initial }))
    expect(main.firstElementChild).toBe(served.element)
    expect(main.textContent).toBe(served.text)
    await pass(1000)
    expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([])
    return { main, loader, served: served.text }
  }

  it('the server asks once for each page that waits, and exits by itself', () => {
    expect(server.asked).toEqual([1, 2, 3])
  })

  it.each([
    ['data', 1, 'Ada'],
    ['data that holds </script>', 2, HOSTILE],
    ['a failure', 3, 'RangeError: No such user'],
  ])('%s hydrates with no mismatch and no request', async (_what, id, text) => {
    const { main, loader, served } = await open(id)
    expect([served, main.textContent]).toEqual([text, text])
    expect(document.querySelectorAll('script')).toHaveLength(1)
    expect(loader).not.toHaveBeenCalled()
  })

  it('a hydrated page is live: its poll brings new data', async () => {
    const { main } = await open(1)
    await pass(60_000)
    expect(main.textContent).toBe('From the client')
  })

  it('a page that did not wait hydrates as loading, and the client asks once', async () => {
    const { main, loader, served } = await open(4)
    expect([served, main.textContent]).toEqual(['loading', 'From the client'])
    expect(loader).toHaveBeenCalledOnce()
  })
}
