import { expect, type Locator, type Page, type Route } from '@playwright/test'

/** The first two books of the list, and how many make a page. */
export const FIRST = 'A Field Guide to Borrowed Islands'
export const SECOND = 'The Keeper of Paper Lighthouses'
export const PAGE = 12

/** One tab of the reading list as a user meets it, whichever framework drew it. */
export class Demo {
  readonly list: Locator
  readonly search: Locator
  readonly results: Locator
  readonly titles: Locator
  readonly detail: Locator
  readonly notes: Locator
  readonly starCount: Locator
  readonly network: Locator
  readonly devtools: Locator
  readonly #requests: string[] = []

  constructor(
    readonly page: Page,
    private readonly path: string,
    private readonly expectFailure: (failure: number | 'lost reply') => void,
  ) {
    this.list = page.getByRole('region', { name: 'Books' })
    this.search = this.list.getByRole('searchbox')
    this.results = this.list.locator('.results')
    this.titles = this.list.locator('.book strong')
    this.detail = page.getByRole('region', { name: 'Details' })
    this.notes = this.detail.getByRole('listitem')
    this.starCount = page.locator('.star-count')
    this.network = page.getByRole('region', { name: 'Network' })
    this.devtools = page.getByRole('region', { name: 'Tidemark devtools' })
    page.on('request', (request) => {
      const route = /\/api(\/(?!network|readers).*)/.exec(request.url())?.[1]
      if (route) this.#requests.push(`${request.method()} ${route}`)
    })
  }

  /** Opens the app, or opens it again, and waits for its books and its count of stars. */
  async open(): Promise<void> {
    await this.page.goto(this.path)
    await expect(this.titles.first()).toBeVisible()
    await expect(this.starCount).toHaveText(/\d/)
  }

  /** Opens the app in another tab of the same browser. */
  async openTab(): Promise<Demo> {
    const tab = new Demo(await this.page.context().newPage(), this.path, this.expectFailure)
    await tab.open()
    return tab
  }

  /** Picks a book from the list, and waits for all of its details. */
  async pick(title: string): Promise<void> {
    await this.titles.getByText(title).click()
    await expect(this.detail.getByRole('heading', { name: title })).toBeVisible()
    await atRest(this.detail)
  }

  star(title: string, within = this.list): Locator {
    return button(within, `Star ${title}`)
  }

  async addNote(text: string): Promise<void> {
    await this.detail.getByLabel('New note').fill(text)
    await this.detail.getByLabel('New note').press('Enter')
  }

  /** Scrolls the list as far as it goes, and gives that position. */
  scrollToEnd(): Promise<number> {
    return this.results.evaluate((list) => {
      list.scrollTop = list.scrollHeight
      return list.scrollTop
    })
  }

  /** Presses "Fail the next request", and waits until the server knows. */
  failNext(): Promise<void> {
    this.expectFailure(503)
    return this.#setFault('Fail the next request')
  }

  /** Presses "Lose the next write's reply", and waits until the server knows. */
  loseNextReply(): Promise<void> {
    this.expectFailure('lost reply')
    return this.#setFault('Lose the next write’s reply')
  }

  async #setFault(name: string): Promise<void> {
    await this.network.getByRole('button', { name, pressed: false }).click()
    await expect(this.network.getByRole('button', { name, pressed: true })).toBeVisible()
    await atRest(this.network)
  }

  /** Moves a slider of the network panel, and waits until the server knows. */
  async slide(label: string, value: number): Promise<void> {
    await this.network.getByLabel(label).fill(String(value))
    await atRest(this.network)
  }

  /** Keeps matching requests from the server. Each call of the result waits for the next one. */
  async hold(url: string | RegExp, options?: { times: number }): Promise<() => Promise<Route>> {
    const held: Route[] = []
    await this.page.route(url, (route) => void held.push(route), options)
    return async () => {
      await expect.poll(() => held.length, `a request for ${url}`).toBeGreaterThan(0)
      return held.shift()!
    }
  }

  /** The requests since the last call, sorted, but for those of the poll and the network panel. */
  async requests(): Promise<string[]> {
    // The browser reports requests in order, so after this one no earlier report is outstanding.
    await this.page.evaluate(() => fetch('/api/network').then(({ ok }) => ok))
    return this.#requests.splice(0).sort()
  }
}

/** The button with exactly this name. */
export function button(within: Locator | Page, name: string): Locator {
  return within.getByRole('button', { name, exact: true })
}

/** Waits until a part of the page has no load or edit under way. */
export function atRest(part: Locator): Promise<void> {
  return expect(part).toHaveAttribute('aria-busy', 'false')
}
