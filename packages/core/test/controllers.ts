import { onTestFinished, vi } from 'vitest'

/** Counts the `AbortController`s made from now until the test ends. */
export function countControllers() {
  const made = { count: 0 }
  class Counted extends AbortController {
    constructor() {
      super()
      made.count++
    }
  }
  vi.stubGlobal('AbortController', Counted)
  onTestFinished(() => void vi.unstubAllGlobals())
  return made
}
