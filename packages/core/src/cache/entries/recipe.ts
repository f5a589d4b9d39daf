import { wrapLoader, type Hooks } from '../../run/hooks.js'
import type { Runner } from '../../run/job.js'
import type { Definition, Lifetimes } from '../keys/definition.js'

/** What a cache sets for all its queries. */
export interface Defaults extends Lifetimes {
  readonly use: readonly Hooks[]
  readonly server: boolean
}

/** A definition with one cache's defaults filled in. */
export interface Recipe extends Definition {
  readonly freshFor: number
  readonly keepFor: number
  /** The loader with its plugins around it. */
  readonly runner: Runner
}

export function toRecipe(definition: Definition, defaults: Defaults): Recipe {
  const { server } = defaults
  const use = mergePlugins(defaults.use, definition.use).filter(
    ({ name }) => !server || name !== 'retryOnError',
  )
  const loader: Runner = (input, job) => job.enter(() => definition.loader(input, job))
  return {
    ...definition,
    use,
    runner: wrapLoader(loader, use),
    freshFor: server ? Infinity : (definition.freshFor ?? defaults.freshFor ?? 5_000),
    keepFor: server ? Infinity : (definition.keepFor ?? defaults.keepFor ?? 300_000),
  }
}

/** A query's plugins go inside the cache's, but each takes the place of one of its own kind. */
function mergePlugins(outer: readonly Hooks[], inner: readonly Hooks[]): Hooks[] {
  const rest = [...inner]
  const replaced = outer.map((plugin) => {
    const at = rest.findIndex(({ name }) => name === plugin.name)
    return at < 0 ? plugin : rest.splice(at, 1)[0]!
  })
  return [...replaced, ...rest]
}
