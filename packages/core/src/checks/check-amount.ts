/** Returns a duration or a count, or throws a `RangeError` that names it. */
export function checkAmount(name: string, amount: number): number {
  if (typeof amount === 'number' && amount >= 0) return amount
  throw new RangeError(`Expected ${name} to be a number from 0 up, got ${amount}`)
}
