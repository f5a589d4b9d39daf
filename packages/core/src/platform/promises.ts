/** A promise, and the way to resolve it from outside. */
export interface Deferred<T> {
  readonly promise: Promise<T>
  readonly resolve: (value: T | PromiseLike<T>) => void
}

/** What `Promise.withResolvers` gives on newer platforms than we ask for. */
export function defer<T>(): Deferred<T> {
  let resolve!: Deferred<T>['resolve']
  const promise = new Promise<T>((given) => (resolve = given))
  return { promise, resolve }
}

/** Calls a function of the user's, so that a throw and a rejection arrive the same way. */
export function invoke<A>(work: () => A | PromiseLike<A>): Promise<A> {
  try {
    return Promise.resolve(work())
  } catch (thrown) {
    return Promise.reject(thrown)
  }
}

/** Calls `work` in a microtask. Node's `queueMicrotask` costs several times as much. */
export function soon(work: () => void): void {
  void Promise.resolve().then(work)
}
