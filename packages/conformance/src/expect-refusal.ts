import { expect } from 'vitest'

/** Checks that a slip throws a `TypeError` at once, with a message that points at it. */
export function expectRefusal(slip: () => unknown, message: RegExp): void {
  expect(slip).toThrow(TypeError)
  expect(slip).toThrow(message)
}
