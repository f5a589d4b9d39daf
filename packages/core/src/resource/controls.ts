import type { AnyState } from '../state/infer.js'
import { notAsked, success } from '../state/make.js'
import { hasOwnData } from '../state/running.js'
import type { Engine } from './engine.js'
import { forget, recall, switchTo } from './input.js'
import { act, reconcile } from './reconcile.js'
import { stopWatching } from './watch.js'

// Each is the resource's member of the same name, documented on `ResourceControls`.

export function load(this: Engine, input: unknown): Promise<AnyState> {
  const outcome = act(this, () => {
    switchTo(this, input)
    return this.load.ask()
  })
  return outcome ?? Promise.resolve(notAsked())
}

function askAgain(engine: Engine): Promise<AnyState> | undefined {
  recall(engine)
  engine.inputChanged = false
  return engine.hasInput ? engine.load.ask() : undefined
}

export function refresh(this: Engine): Promise<AnyState> {
  return act(this, askAgain) ?? Promise.resolve(notAsked())
}

export function cancel(this: Engine): void {
  act(this, () => {
    // A load that nobody wants yet has not begun, and stays due for the first watcher.
    if (this.isWanted || this.load.phase === 'onCall') this.load.drop()
    this.plugins?.pacer?.release()
  })
}

export function reset(this: Engine): void {
  act(this, forget)
}

function replaceData(engine: Engine, data: unknown): void {
  recall(engine)
  if (!engine.isFeeding) engine.load.drop()
  engine.plugins?.pacer?.release()
  engine.confirmed = success(data)
  engine.edits?.rebase(engine.confirmed)
}

export function setData(this: Engine, data: unknown): void {
  act(this, () => {
    replaceData(this, data)
    this.noteAnswer()
  })
}

export function updateData(this: Engine, update: (data: unknown) => unknown): void {
  act(this, () => {
    if (hasOwnData(this.confirmed)) replaceData(this, update(this.confirmed.data))
  })
}

export function dispose(this: Engine): void {
  this.closed = true
  stopWatching(this)
  forget(this, this.confirmed)
  reconcile(this)
  this.dismiss()
}
