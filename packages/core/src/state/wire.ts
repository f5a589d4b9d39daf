import type { AnyState } from './infer.js'
import type { Progress } from './types.js'

/** All that travels of an `Error`. */
export interface ErrorFields {
  readonly name: string
  readonly message: string
  readonly code?: string | number
  readonly status?: string | number
}

/** A value in a box of its own, which is still there, empty, when JSON has dropped `undefined`. */
export interface Box<T> {
  readonly value?: T
}

/** The key says how an error was packed, so that no error of the user's is mistaken for ours. */
export type ErrorBox<E> =
  Box<E> | { readonly error: ErrorFields } | { readonly list: readonly ErrorBox<unknown>[] }

/** A state with its data and error in boxes. */
export interface Packed<A, E> {
  readonly status: AnyState['status']
  readonly data?: Box<A>
  readonly error?: ErrorBox<E>
  readonly progress?: Progress
  readonly attempt?: number
  readonly placeholder?: true
  readonly previous?: Packed<A, E>
  readonly meta?: Readonly<Record<string, unknown>>
}

/** A state in wire format 1: `toWire` makes it, JSON or `structuredClone` carries it, `fromWire` opens it. */
export interface Wire<A, E = Error> extends Packed<A, E> {
  readonly v: 1
}

/** Why `fromWire` refused a value. The message names the wrong field. */
export interface WireError extends TypeError {
  /** The keys that lead to the wrong field, such as `['progress', 'loaded']`; none for the whole value. */
  readonly path: readonly (string | number)[]
}

/** How deep lists of errors may nest. It keeps a cycle or hostile input off the stack. */
export const maxDepth = 100

/** The fields of an `Error` that travel if they are a string or a number. */
export const codeFields = ['code', 'status'] as const

export function isCode(value: unknown): value is string | number {
  return typeof value === 'string' || Number.isFinite(value)
}
