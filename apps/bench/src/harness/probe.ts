import { check } from './check.js'

/** What every load answers. No two answers are equal, so none can be skipped as unchanged. */
export interface Row {
  readonly id: number
  readonly serial: number
}

let loads = 0
let newest = 0
let heard = 0
let awaited = 0
let wake: (() => void) | undefined

/** The loader of every contender. It answers at once, so that only the library takes time. */
export function load(id: number): Promise<Row> {
  return Promise.resolve({ id, serial: ++loads })
}

/** `load`, for a loader that would hand the signal to `fetch`. */
export function loadUnlessAborted(id: number, signal: AbortSignal): Promise<Row> {
  signal.throwIfAborted()
  return load(id)
}

/** The listener of every contender. */
export function hear(row: Row | undefined): void {
  if (!row || row.serial <= newest) return
  newest = row.serial
  heard++
  if (row.id === awaited) wake?.()
}

/** `hear`, for a library whose listeners get an object that holds the data. */
export function hearState(state: { readonly data?: Row | undefined }): void {
  hear(state.data)
}

/** Resolves when the listener hears new data for that id. */
export function untilHeard(id: number): Promise<void> {
  awaited = id
  return new Promise((resolve) => (wake = resolve))
}

/** Runs `work`, and checks that `count` answers were heard, from at most `mostLoads` loads. */
export async function expectAnswers(
  count: number,
  work: () => Promise<void>,
  mostLoads: number = count,
): Promise<void> {
  const [loadsBefore, heardBefore] = [loads, heard]
  await work()
  check('the number of answers heard', heard - heardBefore, count)
  check('the number of surplus loads', Math.max(0, loads - loadsBefore - mostLoads), 0)
}
