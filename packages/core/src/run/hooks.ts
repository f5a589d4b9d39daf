import { demand } from './demand.js'
import type { Engine } from '../resource/engine.js'
import type { Runner } from './job.js'
import type { TaskPlugin } from './plugin.js'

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
  demand(typeof loader === 'function', 'the loader to be a function', loader)
  const plugins = '`use` to be a list of called plugins'
  demand(Array.isArray(use), plugins, use)
  for (const plugin of use) demand(plugin?.wrap ?? plugin?.gate ?? plugin?.watch, plugins, plugin)
  const wrapped = use.reduceRight((next, plugin) => plugin.wrap?.(next) ?? next, loader as Runner)
  return use.reduceRight((next, plugin) => plugin.gate?.(next) ?? next, wrapped)
}
