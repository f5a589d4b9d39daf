import { afterEach, beforeEach, vi } from 'vitest'

/** Runs each test of the file on a clock that only `pass` moves. */
export function useFakeClock(): void {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => {
    vi.useRealTimers()
    vi.restoreAllMocks()
  })
}

/** Lets that much time pass, and every microtask run. */
export async function pass(ms = 0): Promise<void> {
  await vi.advanceTimersByTimeAsync(ms)
}

/** Collects what is reported as uncaught while `act` runs, which would otherwise fail the run. */
export async function uncaughtDuring(act: () => Promise<void>): Promise<unknown[]> {
  const errors: unknown[] = []
  const events = ['uncaughtException', 'unhandledRejection']
  const emitter: NodeJS.EventEmitter = process
  const saved = events.map((event) => emitter.listeners(event) as (() => void)[])
  for (const event of events) emitter.removeAllListeners(event).on(event, (e) => errors.push(e))
  try {
    await act()
    await pass()
  } finally {
    events.forEach((event, at) => {
      emitter.removeAllListeners(event)
      for (const listener of saved[at]!) emitter.on(event, listener)
    })
  }
  return errors
}
