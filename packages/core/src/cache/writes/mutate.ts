import { demand } from '../../checks/demand.js'
import { httpStatus } from '../../run/http-failure.js'
import { Job, type Runner } from '../../run/job.js'
import { toFailure, TypedFailure } from '../../run/to-failure.js'
import { success } from '../../state/make.js'
import type { Result } from '../../state/types.js'
import { describeTarget, mayOverlap, toTargets } from '../keys/target.js'
import type { PendingWrite, Store } from '../store/store.js'
import { mayHaveArrived, Write, type Ending, type Plan } from './write.js'

/** The argument of `cache.mutate`. */
export interface WriteOptions extends Omit<Plan, 'outdates'> {
  readonly send: Runner
  readonly invalidate?: unknown
}

/** The cache's `mutate`. Only a wrong target in `invalidate` throws, before anything has changed. */
export function mutate(store: Store, options: WriteOptions): Promise<Result<unknown, unknown>> {
  const targets = toTargets(options?.invalidate ?? [])
  const outdates: Plan['outdates'] = (ending) => (mayHaveArrived(ending) ? targets : [])
  return startWrite(store, { ...options, outdates }, options?.send)
}

/** Shows a write, sends it in its turn, and gives its result. */
export function startWrite(
  store: Store,
  plan: Plan,
  send: Runner,
): Promise<Result<unknown, unknown>> {
  try {
    demand(typeof send === 'function', 'a write with a function `send`', send)
    const write = store.call(() => open(store, plan))
    void sendInTurn(store, write, plan, send)
    return write.ended
  } catch (thrown) {
    return Promise.resolve(toFailure(thrown, plan.catch))
  }
}

function open(store: Store, plan: Plan): Write {
  const write = new Write(store, plan)
  store.rounds.tell(() => ({
    type: 'write',
    id: write.id,
    targets: write.targets.map(describeTarget),
    waitsFor: store.writes.filter((other) => mustFollow(write, plan, other)).map(({ id }) => id),
  }))
  return write
}

/** Writes that could touch one entry leave in order. */
function mustFollow(write: Write, { parallel }: Plan, other: PendingWrite): boolean {
  if (parallel || other.id >= write.id) return false
  return other.targets.some((theirs) => write.targets.some((ours) => mayOverlap(ours, theirs)))
}

async function sendInTurn(store: Store, write: Write, plan: Plan, send: Runner): Promise<void> {
  // The newest of those ahead ends last as a rule, so one wait is mostly enough.
  const ahead = (): PendingWrite | undefined =>
    store.writes.filter((other) => mustFollow(write, plan, other)).pop()
  for (let other = ahead(); other; other = ahead()) await other.ended
  // A `clear` may have ended it by now.
  if (!store.writes.includes(write)) return

  store.rounds.run(() => {
    write.noteSent()
    store.rounds.tell(() => ({ type: 'send', id: write.id }))
  })
  let ending: Ending = 'saved'
  let result: Result<unknown, unknown>
  try {
    const job = new Job(undefined, store.surroundings)
    // A copy has no `emit`, which tells an adapter's stream that only its end counts.
    const context = Object.assign({}, job)
    result = success(await job.enter(() => send(undefined, context)))
  } catch (thrown) {
    ending = isRefusal(thrown) ? 'refused' : 'unsure'
    result = toFailure(thrown, plan.catch)
  }
  store.call(() => write.end(ending, result))
}

/** Whether the server surely did not take the write. After anything else, the reply may be what was lost. */
function isRefusal(thrown: unknown): boolean {
  const status = httpStatus(thrown) ?? 0
  return thrown instanceof TypedFailure || (status >= 400 && status < 500 && status !== 408)
}
