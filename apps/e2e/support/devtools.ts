import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import type { Locator, Page } from '@playwright/test'
import { build, type Rolldown } from 'vite'
import { expect, test as base } from './test.js'

export { expect }

const PAGE = `<!doctype html><html lang="en"><title>Devtools</title><meta charset="utf-8">
  <link rel="icon" href="data:,"><script type="module" src="/app.js"></script>
  <body><main><button>Outside</button> <output></output></main>`
// The panel has to work under a policy that allows no inline style.
const POLICY = "default-src 'self'; img-src data:"

/** The chunks of a build by Vite for production, with these constants replaced. */
export async function bundle(
  input: string,
  define: Record<string, string> = {},
): Promise<Rolldown.OutputChunk[]> {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    define,
    build: { write: false, minify: false, rolldownOptions: { input } },
  })
  return (result as Rolldown.RolldownOutput).output.filter((file) => file.type === 'chunk')
}

/** The panel, as a developer finds their way around it. */
export class Panel {
  readonly region: Locator
  readonly launcher: Locator
  readonly list: Locator
  readonly rows: Locator
  readonly details: Locator
  readonly data: Locator
  readonly fields: Locator
  readonly transitions: Locator
  readonly writes: Locator

  constructor(page: Page) {
    this.region = page.getByRole('region', { name: 'Tidemark devtools' })
    this.launcher = page.getByRole('button', { name: 'Open the Tidemark devtools' })
    this.list = page.getByRole('tree', { name: 'Entries' })
    this.rows = this.list.getByRole('treeitem')
    this.details = page.getByRole('region', { name: 'Details' })
    this.data = page.getByRole('tree', { name: 'Data' })
    this.fields = this.data.getByRole('treeitem')
    this.transitions = this.details.getByRole('listitem')
    this.writes = this.region.locator('tbody tr')
  }

  row(text: string): Locator {
    return this.rows.filter({ hasText: text, hasNotText: /\d entr(y|ies)/ })
  }

  button(name: string | RegExp): Locator {
    return this.region.getByRole('button', { name, exact: true })
  }

  /** Waits until a row's lane holds just these statuses, oldest first. */
  async expectLane(text: string, statuses: string): Promise<void> {
    const blocks = this.row(text).locator('i')
    const read = (): Promise<string> =>
      blocks.evaluateAll((all) => all.map((block) => block.dataset.status).join(' '))
    await expect.poll(read).toBe(statuses)
  }
}

/** Playwright's `test`, on a page that has `app`, a clock that can be moved on, and no panel yet. */
export const test = base.extend<{ panel: Panel }, { address: string }>({
  address: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from here.
    async ({}, use) => {
      const [script] = await bundle(fileURLToPath(new URL('devtools-page.ts', import.meta.url)))
      const server = createServer(({ url }, response) => {
        const [type, body] = url === '/app.js' ? ['javascript', script!.code] : ['html', PAGE]
        response.writeHead(200, {
          'content-type': `text/${type}`,
          'content-security-policy': POLICY,
        })
        response.end(body)
      })
      await once(server.listen(0, '127.0.0.1'), 'listening')
      await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
      server.close()
    },
    { scope: 'worker' },
  ],

  panel: async ({ page, address }, use) => {
    await page.clock.install()
    await page.goto(address)
    await use(new Panel(page))
  },
})
