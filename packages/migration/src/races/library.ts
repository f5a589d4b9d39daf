/** A list of words under a key, which the race answers. */
export type Load = (key: unknown, signal: AbortSignal) => Promise<string[]>

/** A component that shows one key. */
export interface Shown {
  readonly data: () => readonly string[] | undefined
  readonly leave: () => void
}

/** One library with a new cache, driven the way that its own manual shows. */
export interface Library {
  readonly show: (key: unknown) => Shown
  /** Loads for a caller who waits, such as a router's guard. */
  readonly load: (key: unknown) => Promise<unknown>
  readonly cached: (key: unknown) => unknown
  readonly invalidate: (key: unknown) => void
  /** Adds a word optimistically. */
  readonly add: (key: unknown, word: string, send: () => Promise<void>) => void
}

/** Sets a library up. Its answers stay fresh, and unused entries are kept for `keepFor` ms. */
export type Open = (load: Load, keepFor: number) => Library
