import type { Edit } from '../edits/edit.js'
import { checkRoom, OpenEdits, type Layer } from '../edits/open-edits.js'
import { defer } from '../platform/promises.js'
import { toFailure } from '../run/to-failure.js'
import type { AnyState } from '../state/infer.js'
import { success } from '../state/make.js'
import { hasOwnData } from '../state/running.js'
import type { Result } from '../state/types.js'
import type { Engine, Outbox } from './engine.js'
import { recall, same } from './input.js'
import { act, reconcile } from './reconcile.js'

type AnyEdit = Edit<unknown, unknown, unknown>

/** An edit from when it shows until the server has answered. */
interface Write {
  readonly edit: AnyEdit
  /** The input that it was made for. */
  readonly input: unknown
  /** The edits that it joined, which a new input or a reset leaves behind. */
  readonly edits: OpenEdits
  readonly layer: Layer
  /** Whether there was no data for it to change. */
  readonly blind: boolean
  readonly outbox: Outbox
  /** The earlier sends, if it must wait for them. */
  readonly waitsFor: Promise<unknown> | undefined
  /** Lets the next send leave, once the earlier ones have ended too. */
  readonly release: () => void
}

/** The resource's `mutate`. */
export async function mutate(this: Engine, edit: AnyEdit): Promise<AnyState> {
  let write: Write | undefined
  let result: Result<unknown, unknown>
  try {
    write = act(this, () => open(this, edit))
    if (!write) throw new Error('Cannot edit a disposed resource')
    if (write.waitsFor) await write.waitsFor
    result = success(await edit.send(write.input))
  } catch (thrown) {
    result = toFailure(thrown, this.settings.catch)
  }
  if (write) conclude(this, write, result)
  return result
}

function open(engine: Engine, edit: AnyEdit): Write {
  const outbox = (engine.outbox ??= { unsettled: 0, drained: undefined, overlapped: false })
  checkRoom(outbox.unsettled)
  const edits = engine.edits ?? new OpenEdits()
  const layer = edits.prepare(engine.confirmed, (data) => edit.update(data))
  edits.add(layer)
  engine.edits = edits
  recall(engine)
  if (!engine.isFeeding) engine.load.interrupt()
  engine.plugins?.pacer?.release()

  const followsOthers = outbox.unsettled > 0
  const earlier = outbox.drained
  const drained = defer()
  outbox.unsettled++
  outbox.drained = drained.promise
  outbox.overlapped = followsOthers && (outbox.overlapped || !!edit.parallel)
  return {
    edit,
    input: engine.current,
    edits,
    layer,
    blind: !hasOwnData(engine.confirmed),
    outbox,
    waitsFor: followsOthers && !edit.parallel ? earlier : undefined,
    release: () => drained.resolve(earlier),
  }
}

function conclude(engine: Engine, write: Write, result: Result<unknown, unknown>): void {
  const { edit, edits, layer, outbox } = write
  const saved = result.status === 'success'
  write.release()
  outbox.unsettled--

  const shows = edits === engine.edits
  if (shows && saved) {
    const commit = edit.commit && ((data: unknown) => edit.commit?.(data, result.data))
    if (write.blind || outbox.overlapped) edits.unsure = true
    engine.confirmed = edits.save(engine.confirmed, layer, commit)
  } else if (shows) {
    engine.confirmed = edits.takeBack(engine.confirmed, layer)
  }

  const asksForRefresh = saved ? !!edit.refresh : edit.refresh === 'always'
  const missedByItsInput = saved && !shows && same(engine, write.input, engine.current)
  if (asksForRefresh) engine.refreshFollows = true
  followUp(engine, missedByItsInput)
  reconcile(engine)
}

/** Once no edit is open, loads if one asked for that, or if the data may differ from the server's. */
function followUp(engine: Engine, missedEdit: boolean): void {
  const { edits } = engine
  if (edits && !edits.isEmpty) {
    edits.unsure ||= missedEdit
    return
  }
  // A connected feed brings the truth by itself.
  const unsure = (missedEdit || edits?.unsure) && !engine.isFeeding
  if ((engine.refreshFollows || unsure) && engine.hasInput) void engine.load.ask()
  engine.edits = engine.refreshFollows = undefined
}
