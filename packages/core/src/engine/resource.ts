import { isBusy } from '../state/ask.js'
import { notAsked } from '../state/make.js'
import { rollback, stopLoading } from '../state/step.js'
import { cancel, dispose, load, refresh, reset, setData, updateData } from './controls.js'
import { demand } from './demand.js'
import { mutate } from './edits.js'
import type { Engine, Settings } from './engine.js'
import { readInput, recall } from './input.js'
import type { Loader } from './loader.js'
import { toRunner } from './plugin.js'
import type { InputOrManual, NoInputNeeded, Resource, ResourceOptions } from './resource-types.js'
import { peek, settled, subscribe } from './watch.js'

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
  options: object = {},
): object {
  const settings: Settings = options
  const { input, manual, initial = notAsked() } = settings
  const runner = toRunner(loader, settings.use)
  demand(input === undefined || input?.subscribe, '`input` to have a subscribe method', input)
  const state = stopLoading(rollback(initial))

  const engine: Engine = {
    handle: undefined as never,
    listeners: new Set(),
    version: 0,
    backlog: undefined,
    disposed: false,
    settings,
    runner,
    // A manual loader that declares a parameter has nothing to refresh until `load` fills it.
    inputless: !input && !(manual && loader.length),
    confirmed: state,
    seen: undefined,
    input: undefined,
    hasInput: false,
    load: 'idle',
    changed: false,
    scheduled: false,
    job: undefined,
    asked: undefined,
    answer: undefined,
    watchers: 0,
    following: undefined,
    stops: undefined,
    edits: undefined,
    outbox: undefined,
    unsure: false,
  }

  if (settings.initial) engine.seen = readInput(engine)
  recall(engine)
  const needsLoad = isBusy(initial) || initial.status === 'notAsked' || loader.streams
  if (needsLoad && engine.hasInput && !manual) engine.load = 'due'

  // Bound functions weigh less than closures, and these are most of a resource's memory.
  const handle = {
    state,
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
  return (engine.handle = handle)
}
