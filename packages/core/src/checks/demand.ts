/** Throws a `TypeError` that says what was expected and what came instead, unless `ok`. */
export function demand(ok: unknown, expected: string, value: unknown): asserts ok {
  if (!ok) {
    const got = Object(value) === value ? {}.toString.call(value) : String(value)
    throw new TypeError(`Expected ${expected}, got ${got}`)
  }
}
