import { demand } from '../../checks/demand.js'
import { guard } from '../../checks/guard.js'
import { DEFINITION } from '../../run/loader.js'
import { copyOf } from '../../values/copy-of.js'
import { inputKey } from '../../values/input-key.js'
import type { TargetInfo } from '../tool-types.js'
import type { Definition } from './definition.js'

/** What a query, an `at` and a `where` really are. With no `key` and no `test`, it names all entries. */
export interface Target {
  readonly [DEFINITION]: Definition
  readonly key?: string
  readonly input?: unknown
  readonly test?: (input: unknown) => unknown
  /** Whether it has only its query's name, and no input. */
  readonly isBare?: true
}

/** A target of one entry. */
export interface Address extends Target {
  readonly key: string
  /** A copy, which no change in place can reach. */
  readonly input: unknown
  /** Set if it is a user's, from `at`. */
  readonly query: object | undefined
}

/** Some targets, or `undefined` for everything. */
export type Scope = readonly Target[] | undefined

/** As much of an entry as tells whether a target names it. */
export interface Identity {
  readonly name: string
  readonly key: string
  readonly input: unknown
}

export function addressOf(
  definition: Definition,
  input: unknown,
  key = inputKey(input),
  query?: object,
): Address {
  return { [DEFINITION]: definition, key, input: copyOf(input), query }
}

export function nameOf(target: Target): string {
  return target[DEFINITION].name
}

export function isAddress(target: Target): target is Address {
  return target.key !== undefined
}

export function toTarget(value: unknown): Target {
  const expected = 'a query from defineQuery, or its at() or where()'
  demand((value as Target | undefined)?.[DEFINITION], expected, value)
  return value as Target
}

export function toTargets(value: unknown): readonly Target[] {
  return Array.isArray(value) ? Array.from(value, toTarget) : [toTarget(value)]
}

export function toScope(value: unknown): Scope {
  return value === undefined ? undefined : toTargets(value)
}

/** The one entry that a target names. A whole query stands for that of no input. */
export function toAddress(value: unknown): Address {
  const target = toTarget(value)
  demand(!target.test, 'one entry, from at()', 'a where()')
  return isAddress(target) ? target : addressOf(target[DEFINITION], undefined)
}

/** Whether the target names this entry. A `where` that throws is reported, and does not. */
export function covers(target: Target, { name, key, input }: Identity): boolean {
  if (nameOf(target) !== name) return false
  return isAddress(target) ? target.key === key : !target.test || !!guard(target.test, input)
}

/** Whether two targets could name one entry. */
export function mayOverlap(a: Target, b: Target): boolean {
  return nameOf(a) === nameOf(b) && (!isAddress(a) || !isAddress(b) || a.key === b.key)
}

export function describeTarget(target: Target): TargetInfo {
  const name = nameOf(target)
  return isAddress(target) ? { name, key: target.key } : { name }
}

/** A target for those who have no query at hand, such as another tab. It can load nothing. */
export function fromInfo({ name, key }: TargetInfo): Target {
  return { [DEFINITION]: { name } as Definition, ...(key !== undefined && { key }), isBare: true }
}

/** Whether a scope names an entry. `ifUnknown` is the answer of a `where` that has no input to test. */
export function isInScope(
  scope: Scope,
  entry: Omit<Identity, 'input'> & { readonly input?: unknown; readonly recipe?: unknown },
  ifUnknown: boolean,
): boolean {
  const names = (target: Target): boolean =>
    target.test && !entry.recipe
      ? ifUnknown && nameOf(target) === entry.name
      : covers(target, entry as Identity)
  return !scope || scope.some(names)
}
