/** Calls user code. What it throws is reported as uncaught, later, and disturbs nothing now. */
export function guard<T, R>(work: ((value: T) => R) | undefined, value?: T): R | undefined {
  try {
    return work?.(value as T)
  } catch (thrown) {
    queueMicrotask(() => {
      throw thrown
    })
    return undefined
  }
}
