import { signal } from '@preact/signals-core'

/** The book whose details show, if any. */
export const selectedId = signal<number>()
