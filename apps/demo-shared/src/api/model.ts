/** A book as the list shows it. */
export interface BookRow {
  readonly id: number
  readonly title: string
  readonly authorId: number
  readonly authorName: string
  readonly year: number
  readonly starred: boolean
}

/** One page of the books that match a search. */
export interface BookPage {
  readonly items: readonly BookRow[]
  /** The cursor of the next page, or `null` at the end. */
  readonly next: number | null
  readonly total: number
}

/** A reader's note. It has a `savedAt` once the server holds it. */
export interface Note {
  readonly text: string
  readonly savedAt?: string
}

/** A book in full. Its author's life is a second request away. */
export interface Book extends BookRow {
  readonly blurb: string
  readonly notes: readonly Note[]
}

/** The writer of a book. */
export interface Author {
  readonly id: number
  readonly name: string
  readonly bio: string
}

/** The "add a book" form, as typed. */
export interface Draft {
  readonly title: string
  readonly author: string
  readonly year: string
}

/** What the server has against each field of a draft. */
export type FieldErrors = { readonly [Field in keyof Draft]?: string }

/** The faults that the server makes for one browser. Times are in milliseconds. */
export interface Network {
  readonly latency: number
  readonly jitter: number
  /** The share of requests that fail, in percent. */
  readonly failureRate: number
  readonly failNext: boolean
  /** The next write is applied, and its answer breaks off. */
  readonly loseNextReply: boolean
}
