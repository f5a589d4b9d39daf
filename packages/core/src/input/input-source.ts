import type { KeepLiterals } from '../values/keep-literals.js'

/** Where a resource or a view gets its input: a store, a signal, an Observable. `undefined` loads nothing. */
export interface InputSource<I> {
  subscribe(listener: (input: I | undefined) => void): (() => void) | { unsubscribe(): void }
}

/**
 * `I`, for the type of an `input` option. The compiler infers from it only where nothing else tells,
 * so a source of a narrower type does not narrow the loader's input.
 */
export type InputHint<I> = [I] extends [unknown] ? I : I

/** A function that gives an adapter's `input`, or `undefined` for none. */
export type InputGetter<I> = KeepLiterals<I, () => InputHint<I> | undefined>
