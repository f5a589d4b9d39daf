/**
 * The function type `Fn`, held back until `T` is known. The compiler then reads a function's result
 * against the real type, so that `() => ({ shelf: 'old' })` keeps its literal and is no mere string.
 */
export type KeepLiterals<T, Fn> = [T] extends [unknown] ? Fn : Fn
