import { success } from '../state/make.js'
import type { Result } from '../state/types.js'
import { Phase, type Engine, type Write } from './engine.js'
import { recall, same } from './input.js'
import type { State } from '../run/job.js'
import { ask } from './load-request.js'
import { act, hasOwnData, reconcile } from './reconcile.js'
import type { Edit } from '../edits/edit.js'
import { toFailure } from '../run/to-failure.js'

const MOST_UNSETTLED = 1000

/** The resource's `mutate`. */
export async function mutate(this: Engine, edit: Edit<unknown, unknown, unknown>): Promise<State> {
  const earlier = this.sends
  let write: Write | undefined
  let result: Result<unknown, unknown>
  try {
    const waits = this.unsettled && !edit.parallel
    write = act(this, () => enqueue(this, edit))
    if (!write) throw new Error('Cannot edit a disposed resource')
    if (waits) await earlier
    result = write.saved = success(await edit.send(write.current))
  } catch (thrown) {
    result = toFailure(thrown, this.settings.catch)
  }
  if (write) {
    write.release(earlier)
    conclude(this, write)
  }
  return result
}

function enqueue(engine: Engine, edit: Write['edit']): Write {
  if (engine.unsettled >= MOST_UNSETTLED) {
    throw new RangeError(`Cannot edit: ${MOST_UNSETTLED} edits are unsettled`)
  }
  const edits = (engine.edits ??= [])
  const shows = hasOwnData(engine)
  const data = shows && edit.update((edits.at(-1) ?? engine.confirmed).data)
  recall(engine)
  const write = {
    edit,
    current: engine.current,
    edits,
    data,
    unsure: edit.refresh || !shows,
  } as Write
  edits.push(write)
  engine.sends = new Promise((resolve) => (write.release = resolve))
  engine.overlapped = engine.unsettled++ && (engine.overlapped || edit.parallel)
  if (engine.phase === Phase.Running) engine.phase = Phase.Due
  return write
}

function conclude(engine: Engine, write: Write): void {
  const { edits, saved } = write
  engine.unsettled--
  if (edits === engine.edits) {
    if (!saved) edits.splice(edits.indexOf(write), 1)
    else if (write.unsure || engine.overlapped) engine.unsure = true
    if (!saved || write.edit.commit) replay(engine)
    while (edits[0]?.saved) {
      const { data } = edits.shift()!
      if (hasOwnData(engine)) engine.confirmed = { ...engine.confirmed, data } as State
    }
  } else if (saved && engine.hasInput && same(engine, write.current, engine.current)) {
    engine.unsure = true
  }

  if (engine.unsure && !engine.edits?.length) {
    engine.unsure = false
    void ask(engine)
  }
  reconcile(engine)
}

/** Applies the edits on show to the confirmed data afresh, skipping any that throws. */
export function replay(engine: Engine): void {
  if (!hasOwnData(engine)) return
  let { data } = engine.confirmed
  for (const write of engine.edits ?? []) {
    const { edit, saved } = write
    try {
      data = saved && edit.commit ? edit.commit(data, saved.data) : edit.update(data)
    } catch {
      engine.unsure = true
    }
    write.data = data
  }
}
