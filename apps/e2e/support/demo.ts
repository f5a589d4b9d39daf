import { expect, type Locator, type Page, type Route } from '@playwright/test'

/** The reading list as a user meets it, whichever framework drew it. */
export class Demo {
  readonly list: Locator
  readonly search: Locator
  readonly titles: Locator
  readonly detail: Locator
  readonly network: Locator

  constructor(
    private readonly page: Page,
    readonly path: string,
    private readonly expectStatus: (status: number) => void,
  ) {
    this.list = page.getByRole('region', { name: 'Books' })
    this.search = this.list.getByRole('searchbox')
    this.titles = this.list.locator('.book strong')
    this.detail = page.getByRole('region', { name: 'Details' })
    this.network = page.getByRole('region', { name: 'Network' })
  }

  /** Opens the app, or opens it again, and waits for its first books. */
  async open(): Promise<void> {
    await this.page.goto(this.path)
    await expect(this.titles).toHaveCount(7)
  }

  /** Picks a book from the list, and waits for its details. */
  async pick(title: string): Promise<void> {
    await this.titles.getByText(title).click()
    await expect(this.detail.getByRole('heading', { name: title })).toBeVisible()
  }

  star(title: string): Locator {
    return button(this.list, `Star ${title}`)
  }

  /** Presses "Fail the next request", and waits until the server knows. */
  async failNext(): Promise<void> {
    this.expectStatus(503)
    await button(this.network, 'Fail the next request').click()
    await expect(this.network.getByRole('button', { pressed: true })).toBeVisible()
    await atRest(this.network)
  }

  /** Moves a slider of the network panel, and waits until the server knows. */
  async slide(label: string, value: number): Promise<void> {
    await this.network.getByLabel(label).fill(String(value))
    await atRest(this.network)
  }

  /** Keeps matching requests from the server. Each call of the result waits for the next one. */
  async hold(url: string): Promise<() => Promise<Route>> {
    const held: Route[] = []
    await this.page.route(url, (route) => void held.push(route))
    return async () => {
      await expect.poll(() => held.length, `a request for ${url}`).toBeGreaterThan(0)
      return held.shift()!
    }
  }

  /** The addresses of matching requests from now on, as a list that grows. */
  requests(method: string, path: string): URL[] {
    const sent: URL[] = []
    this.page.on('request', (request) => {
      const url = new URL(request.url())
      if (request.method() === method && url.pathname === path) sent.push(url)
    })
    return sent
  }

  /** Waits until a lane of the timeline holds just these statuses, oldest first. */
  async expectLane(name: string, statuses: string): Promise<void> {
    const blocks = this.page.getByRole('group', { name: `${name} lane` }).locator('i')
    const read = (): Promise<string> =>
      blocks.evaluateAll((all) => all.map((block) => block.dataset.status).join(' '))
    await expect.poll(read).toBe(statuses)
  }
}

/** The button with exactly this name. */
export function button(within: Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true })
}

/** Waits until a part of the page has no load or edit under way. */
export function atRest(part: Locator): Promise<void> {
  return expect(part).toHaveAttribute('aria-busy', 'false')
}

/** The first two books of the list. */
export const FIRST = 'A Field Guide to Borrowed Islands'
export const SECOND = 'The Keeper of Paper Lighthouses'
