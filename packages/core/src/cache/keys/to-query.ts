import { demand } from '../../checks/demand.js'
import { toHooks } from '../../run/hooks.js'
import type { Runner } from '../../run/job.js'
import { checkLoader, DEFINITION } from '../../run/loader.js'
import { inputKey } from '../../values/input-key.js'
import { checkLifetimes, type Definition, type Pager } from './definition.js'
import { addressOf, type Target } from './target.js'

/** Checks the arguments of `defineQuery` or `definePagedQuery`, and makes the query. */
export function toQuery(
  name: unknown,
  loader: unknown,
  options: { readonly use?: unknown },
  pager?: Pager,
): Target {
  demand(name && typeof name === 'string', "the query's name, then its loader", name)
  checkLoader(loader)
  const use = toHooks(options.use)
  const definition: Definition = { ...options, name, loader: loader as Runner, use, pager }
  checkLifetimes(definition)

  // A query is a function only so that calling it, a common slip, can say what to do instead.
  const query = (): never => {
    throw new TypeError(`A query cannot be called: write ${name}.at(input) to name one entry`)
  }
  return Object.assign(Object.defineProperty(query, 'name', { value: name }), {
    [DEFINITION]: definition,
    at: (input: unknown): Target => addressOf(definition, input, inputKey(input), query),
    where(test: (input: unknown) => unknown): Target {
      demand(typeof test === 'function', 'where() to get a function of the input', test)
      return { [DEFINITION]: definition, test }
    },
  })
}
