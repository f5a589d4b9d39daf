/** Throws a `TypeError` that names the operator, unless its argument is a function. */
export function demandFunction(operator: string, value: unknown): void {
  if (typeof value !== 'function') {
    throw new TypeError(`Expected a function for ${operator}, got ${typeof value}`)
  }
}
