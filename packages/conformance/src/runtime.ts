export { pass, uncaughtDuring, useFakeClock } from '../../core/test/clock.js'

/** Whether forced collections free the target. It needs the real clock. */
export async function isCollected(ref: WeakRef<object>): Promise<boolean> {
  for (let round = 0; round < 5; round++) {
    // A `WeakRef` keeps its target until the end of the turn in which it was last read.
    await new Promise((resolve) => setTimeout(resolve))
    globalThis.gc!()
    if (!ref.deref()) return true
  }
  return false
}
