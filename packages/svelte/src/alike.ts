function contents(value: Partial<Iterable<unknown> & Pick<Date, 'toJSON'>>): unknown[] {
  if (value[Symbol.iterator]) return [...(value as Iterable<unknown>)]
  return value.toJSON ? [value.toJSON()] : Object.entries(value)
}

/** Whether two values hold the same, as far as their items, JSON or public fields tell. */
export function alike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (Object(a) !== a || Object(b) !== b) return false
  const [ours, theirs] = [contents(a!), contents(b!)]
  return ours.length === theirs.length && ours.every((item, at) => alike(item, theirs[at]))
}
