/** Past 2³¹−1 ms `setTimeout` overflows and fires at once, so long waits go in steps of this. */
const STEP = 1e9

export const A_DAY = 86_400_000

/** Calls `then` after `ms`, however long that is. Returns the way to call it off. */
export function after(ms: number, then: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  const wait = (left: number): void => {
    timer = left > STEP ? setTimeout(wait, STEP, left - STEP) : setTimeout(then, left)
  }
  if (ms < Infinity) wait(ms)
  return () => clearTimeout(timer)
}
