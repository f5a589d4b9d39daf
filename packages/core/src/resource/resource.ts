import { isBusy } from '../state/ask.js'
import { notAsked } from '../state/make.js'
import { toResting } from '../state/running.js'
import { rollback } from '../state/step.js'
import { cancel, dispose, load, refresh, reset, setData, updateData } from './controls.js'
import { demand } from '../run/demand.js'
import { mutate } from './edits.js'
import { Phase, Engine, type Settings } from './engine.js'
import { readInput, recall } from './input.js'
import type { Loader } from '../run/loader.js'
import { toRunner } from '../run/hooks.js'
import type { InputOrManual, NoInputNeeded, Resource, ResourceOptions } from './resource-types.js'
import { peek, settled, subscribe } from './watch.js'

/** Shared, since every resource keeps its options. */
const noOptions = {}

/**
 * A resource that calls its loader once it is watched.
 *
 * @example
 * const todos = createResource(() => fetchTodos())
 * todos.subscribe((state) => console.log(state.status)) // loading, then success
 */
export function createResource<A, I = void, F = never>(
  loader: Loader<I, A, F> & NoInputNeeded<I>,
): Resource<A, Error | F, I>
/**
 * A resource that loads its `input` while it is watched. The latest load wins, and whatever the
 * loader throws becomes a failure.
 *
 * @example
 * const user = createResource((id: number, { signal }) => fetchUser(id, { signal }), { input: userId })
 */
export function createResource<A, E = Error, I = void, F = never>(
  loader: Loader<I, A, F>,
  options: ResourceOptions<A, E, I, F> & InputOrManual<I>,
): Resource<A, E | F, I>
export function createResource(
  loader: Loader<never, unknown, unknown> & { streams?: true },
  options: object = noOptions,
): object {
  const engine = new Engine()
  const { input, manual, use, initial = notAsked() } = (engine.settings = options as Settings)
  engine.runner = toRunner(loader, use)
  const isSource = input === undefined || typeof input?.subscribe === 'function'
  demand(isSource, '`input` to have a subscribe method', input)
  const answered = initial?.status === 'success' || initial?.status === 'failure'
  const isState = answered || initial?.status === 'notAsked' || (initial && isBusy(initial))
  demand(isState, '`initial` to be a state', initial)
  engine.confirmed = toResting(rollback(initial))
  // A manual loader that declares a parameter has nothing to refresh until `load` fills it.
  engine.inputless = !input && !(manual && loader.length)

  if (engine.settings.initial) engine.seen = readInput(engine)
  recall(engine)
  if ((!answered || loader.streams) && engine.hasInput && !manual) engine.phase = Phase.Due

  // Bound functions weigh less than closures, and these are most of a resource's memory.
  return (engine.handle = {
    state: engine.confirmed,
    subscribe: subscribe.bind(engine),
    peek: peek.bind(engine),
    load: load.bind(engine),
    refresh: refresh.bind(engine),
    settled: settled.bind(engine),
    cancel: cancel.bind(engine),
    reset: reset.bind(engine),
    setData: setData.bind(engine),
    updateData: updateData.bind(engine),
    mutate: mutate.bind(engine),
    dispose: dispose.bind(engine),
  } as Engine['handle'])
}
