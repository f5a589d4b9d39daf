/**
 * An `input` that a test drives by hand. Like a framework's store, it tells each new subscriber its
 * present value, and can hold back the news of a change.
 */
export function handInput<I>(first?: I) {
  const listeners = new Set<(value: I | undefined) => void>()
  const input = {
    value: first,
    listeners,
    subscribe(listener: (value: I | undefined) => void) {
      listeners.add(listener)
      listener(input.value)
      return () => void listeners.delete(listener)
    },
    /** Changes the value and tells nobody yet. */
    setQuietly(value: I | undefined) {
      input.value = value
    },
    announce() {
      for (const listener of Array.from(listeners)) listener(input.value)
    },
    set(value: I | undefined) {
      input.setQuietly(value)
      input.announce()
    },
  }
  return input
}
