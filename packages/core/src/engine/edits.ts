import { success } from '../state/make.js'
import type { Result } from '../state/types.js'
import type { Engine, Write } from './engine.js'
import { recall, same } from './input.js'
import type { State } from './job.js'
import { ask } from './load-request.js'
import { invoke } from './loader.js'
import { act, hasOwnData, reconcile } from './reconcile.js'
import { toFailure } from './to-failure.js'

const MOST_UNSETTLED = 1000

/** The resource's `mutate`. */
export function mutate(this: Engine, edit: Write['edit']): Promise<State> {
  return new Promise((resolve) => {
    try {
      const write = act(this, () => enqueue(this, edit, resolve))
      if (!write) throw new Error('Cannot edit a disposed resource')
      send(this, edit.parallel ? write : this.outbox?.[0])
    } catch (thrown) {
      resolve(toFailure(thrown, this.settings.catch))
    }
  })
}

function enqueue(engine: Engine, edit: Write['edit'], resolve: Write['resolve']): Write {
  const list = (engine.edits ??= [])
  const outbox = (engine.outbox ??= [])
  if (outbox.length >= MOST_UNSETTLED) {
    throw new RangeError(`Cannot edit: ${MOST_UNSETTLED} edits are unsettled`)
  }
  const shows = hasOwnData(engine)
  const data = shows && edit.update((list.at(-1) ?? engine.confirmed).data)

  recall(engine)
  const refresh = edit.refresh || !shows
  const write: Write = { edit, input: engine.input, list, resolve, data, refresh }
  // The server may apply overlapping sends in any order. The rest in flight are marked already.
  if (edit.parallel && outbox[0]) write.refresh = outbox[0].refresh = true
  list.push(write)
  outbox.push(write)
  if (engine.load === 'running') engine.load = 'due'
  return write
}

function send(engine: Engine, write: Write | undefined): void {
  if (!write || write.sent) return
  write.sent = true
  invoke(() => write.edit.send(write.input)).then(
    (reply) => finish(engine, write, (write.saved = success(reply))),
    (thrown) => finish(engine, write, toFailure(thrown, engine.settings.catch)),
  )
}

function finish(engine: Engine, write: Write, result: Result<unknown, unknown>): void {
  const { list, saved } = write
  const outbox = engine.outbox!
  outbox.splice(outbox.indexOf(write), 1)
  write.resolve(result)

  if (list === engine.edits) {
    if (!saved) list.splice(list.indexOf(write), 1)
    else if (write.refresh) engine.unsure = true
    if (!saved || write.edit.commit) replay(engine)
    while (list[0]?.saved) {
      const { data } = list.shift()!
      if (hasOwnData(engine)) engine.confirmed = { ...engine.confirmed, data } as State
    }
  } else if (saved && engine.hasInput && same(engine, write.input, engine.input)) {
    engine.unsure = true
  }

  if (engine.unsure && !engine.edits?.length) {
    engine.unsure = false
    void ask(engine)
  }
  reconcile(engine)
  send(engine, outbox[0])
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
