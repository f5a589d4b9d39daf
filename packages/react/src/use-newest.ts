import { useInsertionEffect, useState } from 'react'

/**
 * One function for the life of a component, which calls the `fn` of the last committed render. It is
 * a proxy, so that core still sees what kind of loader it was given, or that it was given none.
 */
export function useNewest<Fn>(fn: Fn): Fn {
  const [newest] = useState(() => {
    const apply = (_first: object, self: unknown, args: unknown[]): unknown =>
      Reflect.apply(held.fn as () => unknown, self, args)
    const held = { fn, standIn: typeof fn === 'function' ? (new Proxy(fn, { apply }) as Fn) : fn }
    return held
  })
  useInsertionEffect(() => {
    if (fn) newest.fn = fn
  })
  return newest.standIn
}
