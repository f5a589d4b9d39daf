import { useInsertionEffect, useRef, useState } from 'react'

const isObject = (value: unknown): boolean => Object(value) === value

/**
 * Refuses an input that is new in every render, as one is that holds an inline function. Each answer
 * would render, and so bring a new input, without end.
 *
 * For a changed object, React is made to run the component again at once, with the same props and
 * state. If the input has changed again by then, nothing but rendering changes it.
 */
export function useSteadyInput(input: unknown, same: (a: unknown, b: unknown) => boolean): void {
  const [last, setLast] = useState({ input })
  const committed = useRef(last)
  useInsertionEffect(() => {
    committed.current = last
  }, [last])

  if (!isObject(input) || input === last.input) return
  if (isObject(last.input) && same(last.input, input)) return
  if (last !== committed.current) {
    throw new TypeError(
      'Expected `input` to stay the same from render to render. A function or a class instance in it is compared by identity: pass plain data, keep it with useMemo, or give `sameInput`',
    )
  }
  setLast({ input })
}
