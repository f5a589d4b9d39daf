import { cleanup } from '@testing-library/react'
import { afterEach, beforeEach, expect } from 'vitest'

/** What React has logged in this test. It reports a mismatch or an unstable snapshot only there. */
export const logged: unknown[][] = []

beforeEach(() => void (console.error = (...message) => logged.push(message)))
afterEach(() => {
  cleanup()
  expect(logged.splice(0)).toEqual([])
})
