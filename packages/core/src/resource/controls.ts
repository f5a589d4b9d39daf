import { notAsked, success } from '../state/make.js'
import { replay } from './edits.js'
import type { Engine } from './engine.js'
import { forget, recall, switchTo } from './input.js'
import type { State } from '../run/job.js'
import { broadcast } from '../listeners/listeners.js'
import { ask, endLoad } from './load-request.js'
import { act, hasOwnData, reconcile } from './reconcile.js'
import { stopWatching } from './watch.js'

// Each is the resource's member of the same name, documented on `ResourceControls`.

function request(engine: Engine, chooseInput: () => void): Promise<State> {
  const outcome = act(engine, () => {
    chooseInput()
    return ask(engine)
  })
  return outcome ?? Promise.resolve(notAsked())
}

export function load(this: Engine, input: unknown): Promise<State> {
  return request(this, () => switchTo(this, input))
}

export function refresh(this: Engine): Promise<State> {
  return request(this, () => {
    recall(this)
    this.changed = false
  })
}

export function cancel(this: Engine): void {
  act(this, () => {
    // A load that nobody wants yet has not begun, and stays due for the first watcher.
    if (this.watchers || this.asked) endLoad(this)
  })
}

export function reset(this: Engine): void {
  act(this, forget)
}

function replaceData(engine: Engine, data: unknown): void {
  recall(engine)
  endLoad(engine)
  engine.confirmed = success(data)
  // The new data may hold an unsettled edit already.
  if (engine.edits?.length) engine.unsure = true
  replay(engine)
}

export function setData(this: Engine, data: unknown): void {
  act(this, () => replaceData(this, data))
}

export function updateData(this: Engine, update: (data: unknown) => unknown): void {
  act(this, () => {
    if (hasOwnData(this)) replaceData(this, update(this.confirmed.data))
  })
}

export function dispose(this: Engine): void {
  this.disposed = true
  stopWatching(this)
  forget(this, this.confirmed)
  reconcile(this)
  broadcast(this)
}
