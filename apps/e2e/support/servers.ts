import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { expect, test as base } from './test.js'

const ENTRIES = {
  nuxt: 'nuxt-books/dist/server/index.mjs',
  sveltekit: 'sveltekit-books/dist/index.js',
}

interface Visit {
  /** The name in this test's cookie, which gives it books of its own. */
  readonly visitor: string
  /** Opens a page, and waits until it has hydrated. */
  readonly open: (path: string) => Promise<void>
  /** What the API has been asked for this visitor. */
  readonly requests: () => Promise<string[]>
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

/** Tests against the production build of the app that the project names. A console warning fails them. */
export const test = base.extend<{ app: Visit }, { origin: string }>({
  origin: [
    async ({ browserName: _any }, use, { project }) => {
      const entry = `../../${ENTRIES[project.name as keyof typeof ENTRIES]}`
      const port = await freePort()
      const origin = `http://127.0.0.1:${port}`
      const env = { ...process.env, HOST: '127.0.0.1', PORT: `${port}`, ORIGIN: origin }
      const server = spawn(process.execPath, [fileURLToPath(new URL(entry, import.meta.url))], {
        env,
      })
      await once(server.stdout, 'data')
      await use(origin)
      server.kill()
    },
    { scope: 'worker' },
  ],

  app: async ({ context, page, origin }, use) => {
    const visitor = randomUUID()
    const warnings: string[] = []
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
    await context.addCookies([{ name: 'visitor', value: visitor, url: origin }])
    await use({
      visitor,
      async open(path) {
        await page.goto(origin + path)
        await expect(page.getByRole('banner')).toHaveAttribute('data-ready', 'true')
      },
      requests: async () => (await page.request.get(`${origin}/api/requests`)).json(),
    })
    expect(warnings, 'warnings in the browser').toEqual([])
  },
})
