import type { Edit } from '../../edits/edit.js'
import { whenSettled } from '../../listeners/settled.js'
import type { SubscribeOptions } from '../../listeners/source.js'
import { DEFINITION } from '../../run/loader.js'
import { toFailure } from '../../run/to-failure.js'
import { isBusy } from '../../state/ask.js'
import type { AnyState } from '../../state/infer.js'
import { notAsked } from '../../state/make.js'
import { rollback, stopLoading } from '../../state/step.js'
import * as entries from '../entries/controls.js'
import type { Entry } from '../entries/entry.js'
import type { Address } from '../keys/target.js'
import { updateTarget } from '../store/operations.js'
import { startWrite } from '../writes/mutate.js'
import type { Plan } from '../writes/write.js'
import { addressAt } from './locator.js'
import type { View } from './view.js'

// Each export but `act` and `ask` is the view's member of the same name, documented on `ViewControls`.

/** Runs `change` for the view's entry, if it has one once it has caught up with its input. */
export function act<T>(view: View, change: (address: Address) => T): T | undefined {
  if (view.closed) return undefined
  return view.store.call(() => {
    view.moveTo(view.locator.read())
    const address = addressAt(view.place)
    return address && change(address)
  })
}

/** Asks the view's entry for an outcome. With no entry, that is not asked or the input's refusal. */
export function ask(view: View, request: (entry: Entry) => Promise<AnyState>): Promise<AnyState> {
  const outcome = act(view, (address) => {
    view.watch?.hurry()
    return request(view.store.open(address))
  })
  return outcome ?? Promise.resolve((!view.closed && view.place?.refusal) || notAsked())
}

export function subscribe(
  this: View,
  hear: (state: AnyState) => void,
  options?: SubscribeOptions,
): () => void {
  const { store } = this
  const watches = !options?.passive && !store.server
  if (!this.closed) store.call(() => this.addSubscriber(watches))
  const listener = this.listen(hear, options?.onDispose)
  return () => {
    if (listener.leave() && !this.closed) store.rounds.run(() => this.removeSubscriber(watches))
  }
}

export function refresh(this: View): Promise<AnyState> {
  return ask(this, entries.refresh)
}

export function settled(this: View): Promise<AnyState> {
  if (this.store.server) return settledOnServer(this)
  return whenSettled((finish) =>
    subscribe.call(
      this,
      (state) => {
        if (this.closed) finish(notAsked())
        else if (!isBusy(state)) finish(state)
      },
      { onDispose: () => finish(notAsked()) },
    ),
  )
}

/** Nothing is watched on a server, so this loads, and loads again if the input has moved on meanwhile. */
async function settledOnServer(view: View): Promise<AnyState> {
  const outcome = ask(view, (entry) => entries.load(entry, Infinity))
  const key = view.place?.key
  await outcome
  return view.closed || view.locator.read()?.key === key ? outcome : settledOnServer(view)
}

export function setData(this: View, data: unknown): void {
  act(this, (address) => {
    this.watch?.hurry()
    entries.setData(this.store.open(address), data)
  })
}

export function updateData(this: View, update: (data: unknown) => unknown): void {
  act(this, (address) => updateTarget(this.store, address, (data) => update(data)))
}

export function mutate(this: View, edit: Edit<unknown, unknown, unknown>): Promise<AnyState> {
  const convert = this.target[DEFINITION].catch
  const address = act(this, (here) => here)
  if (!address) {
    const error = new Error(`Cannot edit a view ${this.closed ? 'once disposed' : 'with no input'}`)
    return Promise.resolve(toFailure(error, convert))
  }
  const plan: Plan = {
    update: (change) => change(address, (data) => edit.update(data)),
    commit: (change, reply) => edit.commit && change(address, (data) => edit.commit?.(data, reply)),
    outdates: (ending) => {
      const asked = ending === 'saved' ? edit.refresh : edit.refresh === 'always'
      // What the view shows by now may hold the edited record too.
      return asked && ending !== 'unsent' ? [address, addressAt(this.place) ?? address] : []
    },
    parallel: edit?.parallel,
    catch: convert,
  }
  return startWrite(this.store, plan, () => edit.send(address.input))
}

export function dispose(this: View): void {
  if (this.closed) return
  this.store.rounds.run(() => {
    const last = this.stage(stopLoading(rollback(this.current)))
    this.close()
    this.store.rounds.later(() => {
      if (last) this.inTurn(last)
      this.dismiss()
    })
  })
}
