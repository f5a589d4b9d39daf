import type { Trait } from './harness.js'
import type { Stage } from './stage.js'

type Check = (stage: Stage) => void | Promise<void>

/** One promise that an adapter must keep, unless its harness lacks a trait that the case needs. */
export interface Case {
  readonly name: string
  readonly check: Check
  readonly needs: readonly Trait[]
}

/** A case for every adapter. */
export function promise(name: string, check: Check): Case {
  return { name, check, needs: [] }
}

/** Makes cases for the adapters that have these traits. */
export function given(...needs: Trait[]): typeof promise {
  return (name, check) => ({ name, check, needs })
}
