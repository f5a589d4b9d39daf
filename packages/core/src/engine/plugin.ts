import type { RemoteData } from '../state/types.js'
import { demand } from './demand.js'
import type { Engine } from './engine.js'
import type { Runner } from './job.js'

/**
 * An entry of a resource's `use`, such as `pollEvery(5_000)`. It is opaque, and one value can serve
 * many resources. `A` and `E` are what it needs to know about their states.
 */
export interface ResourcePlugin<A = unknown, E = unknown> {
  // The compiler puts off a call that returns something callable until it has read the loader, which
  // is how `pollEvery((state) => …)` learns the type of `state`.
  /** For the compiler only: a plugin cannot be called. */
  (this: never, state: RemoteData<A, E>): never
  /** For the compiler only. It is never set. */
  readonly '~plugin': 'for resources' | 'for resources and tasks'
}

/** A plugin that tasks take too: `retryOnError` or `timeoutAfter`. */
export interface TaskPlugin extends ResourcePlugin {
  /** For the compiler only. It is never set. */
  readonly '~plugin': 'for resources and tasks'
}

/** What a plugin really is. Each has one of these hooks. */
export interface Hooks {
  /** Goes around the loader, in the order of `use`. */
  wrap?: (next: Runner) => Runner
  /** Goes around the loader and every `wrap`. */
  gate?: (next: Runner) => Runner
  /** Runs while a resource is watched, and returns the way to stop. */
  watch?: (engine: Engine) => () => void
}

/** Hides hooks behind the opaque type. */
export function toPlugin(hooks: Hooks): TaskPlugin {
  return hooks as TaskPlugin
}

/** Checks a loader and its plugins, and puts the plugins around it. */
export function toRunner(loader: unknown, use: readonly Hooks[] = []): Runner {
  demand(typeof loader === 'function', 'the loader to be a function, as in () => promise', loader)
  let runner = loader as Runner
  for (const hook of ['wrap', 'gate'] as const) {
    demand(Array.isArray(use), '`use` to be an array', use)
    runner = use.reduceRight((next: Runner, plugin: Hooks | undefined) => {
      const known = plugin?.wrap ?? plugin?.gate ?? plugin?.watch
      demand(known, 'a called plugin in `use`, as in retryOnError()', plugin)
      return plugin?.[hook]?.(next) ?? next
    }, runner)
  }
  return runner
}
