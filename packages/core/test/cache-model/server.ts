/** Rows are numbers. They stand on one of two shelves, by whether they are even. */
export type Rows = readonly number[]

export const PAGE = 2

/** Adds a row, newest first. It does not look for the row, so an edit that is applied twice shows. */
export const withRow = (rows: Rows, row: number): number[] => [...rows, row].sort((a, b) => b - a)
export const withoutRow = (rows: Rows, row: number): number[] => rows.filter((one) => one !== row)

/** A request on its way. The server handles it in one step, and its reply arrives in a later one. */
export interface Exchange {
  /** The entry that it loads, or `undefined` for a send. */
  readonly entry: string | undefined
  readonly signal: AbortSignal | undefined
  /** Takes it one step further. A load then fails if `fails` is set. */
  advance(fails: boolean): void
}

/** A server that the test steps through. */
export class Server {
  rows: Rows = [6, 5, 4, 3, 2, 1]
  lastRow = 6
  #exchanges: Exchange[] = []

  get open(): Exchange[] {
    return (this.#exchanges = this.#exchanges.filter(({ signal }) => !signal?.aborted))
  }

  shelf(shelf: number): Rows {
    return this.rows.filter((row) => row % 2 === shelf)
  }

  page(cursor = Infinity): { items: Rows; next: number | null } {
    const rest = this.rows.filter((row) => row < cursor)
    return { items: rest.slice(0, PAGE), next: rest.length > PAGE ? rest[PAGE - 1]! : null }
  }

  /** `handle` runs when the server gets to it. What it returns or throws is the reply. */
  request<T>(handle: () => T, entry?: string, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      let reply: (() => void) | undefined
      const exchange: Exchange = {
        entry,
        signal,
        advance: (fails) => {
          if (reply) {
            this.#exchanges = this.#exchanges.filter((other) => other !== exchange)
            return fails && entry ? reject(new Error('The load failed')) : reply()
          }
          try {
            const value = handle()
            reply = () => resolve(value)
          } catch (thrown) {
            reply = () => reject(thrown)
          }
        },
      }
      this.#exchanges.push(exchange)
    })
  }
}
