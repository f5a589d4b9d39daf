/** Reports an error as uncaught, later, so that it disturbs nothing now. */
export function reportUncaught(thrown: unknown): void {
  queueMicrotask(() => {
    throw thrown
  })
}

/** Calls user code, and reports what it throws. */
export function guard<T, R>(work: ((value: T) => R) | undefined, value?: T): R | undefined {
  try {
    return work?.(value as T)
  } catch (thrown) {
    reportUncaught(thrown)
    return undefined
  }
}
