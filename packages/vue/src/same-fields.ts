type Fields = Record<string, unknown>

function isPlain(value: unknown): value is Fields {
  return Array.isArray(value) || (value as object | undefined)?.constructor === Object
}

/** Compares plain objects and arrays by what they hold, and anything else by identity. */
export function sameFields(a: unknown, b: unknown): boolean {
  return (
    Object.is(a, b) ||
    (isPlain(a) &&
      isPlain(b) &&
      Object.keys({ ...a, ...b }).every((key) => sameFields(a[key], b[key])))
  )
}
