import type { Trait } from './harness.js'
import type { Stage } from './stage.js'

type Check = (stage: Stage) => void | Promise<void>

/** One promise that an adapter must keep, unless its harness lacks a trait that the case needs. */
export interface Case {
  readonly name: string
  readonly check: Check
  readonly needs: readonly Trait[]
  /** Set where a query lacks the control or the option, or promises something else. */
  readonly resourcesOnly?: true
}

/** A case for every adapter. */
export function promise(name: string, check: Check): Case {
  return { name, check, needs: [] }
}

/** Makes cases for the adapters that have these traits. */
export function given(...needs: Trait[]): typeof promise {
  return (name, check) => ({ name, check, needs })
}

/** Keeps a case from being run on queries. */
export function notForQueries(promised: Case): Case {
  return { ...promised, resourcesOnly: true }
}

/** A case for every adapter's resources, and not for its queries. */
export function ofResources(name: string, check: Check): Case {
  return notForQueries(promise(name, check))
}
