import { demand } from '../checks/demand.js'
import type { Runner } from '../run/job.js'
import { checkLoader, type Loader } from '../run/loader.js'
import { isBusy } from '../state/ask.js'
import type { AnyState } from '../state/infer.js'
import { notAsked } from '../state/make.js'
import { isAnswered, toResting } from '../state/running.js'
import { rollback } from '../state/step.js'
import { cancel, dispose, load, refresh, reset, setData, updateData } from './controls.js'
import { Engine, type Settings } from './engine.js'
import { recall } from './input.js'
import { mutate } from './mutate.js'
import { peek } from './present.js'
import type { InputOrManual, NoInputNeeded, Resource, ResourceOptions } from './resource-types.js'
import { settled, subscribe } from './watch.js'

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
  const settings: Settings = options
  const { manual, initial = notAsked() } = settings
  checkLoader(loader)
  demand(isState(initial), '`initial` to be a state', initial)
  const engine = new Engine(loader as unknown as Runner, settings, toResting(rollback(initial)))

  if (settings.initial) {
    engine.seen = engine.feed?.read(undefined)
    engine.noteAnswer()
  }
  recall(engine)
  const needsLoad = !isAnswered(initial) || loader.streams
  if (needsLoad && engine.hasInput && !manual) engine.load.makeDue()

  // Bound functions weigh less than closures, and these are most of a resource's memory.
  const handle = {
    state: engine.state,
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
  }
  engine.handle = handle
  return handle
}

function isState(value: AnyState): boolean {
  return !!value && (value.status === 'notAsked' || isAnswered(value) || isBusy(value))
}
