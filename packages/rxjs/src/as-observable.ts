import { isObservable, Observable, type Subscribable } from 'rxjs'

type Interop<A> = Partial<Record<PropertyKey, () => Subscribable<A>>> | undefined

/**
 * The value as an Observable, if it is one of RxJS or of another library. RxJS's `from` knows only
 * the key that there was when it loaded, which a later polyfill of `Symbol.observable` changes.
 */
export function asObservable<A>(value: unknown): Observable<A> | undefined {
  if (isObservable(value)) return value as Observable<A>
  const interop = value as Interop<A>
  const open = (Symbol.observable && interop?.[Symbol.observable]) ?? interop?.['@@observable']
  if (typeof open !== 'function') return undefined
  return new Observable((subscriber) => open.call(value).subscribe(subscriber))
}
