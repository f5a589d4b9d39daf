import { createCustomEqual, type State } from 'fast-equals'

/** Whether two values have the same class and the same contents. Cycles are allowed. */
export function deepEqual(a: unknown, b: unknown): boolean {
  const compare = createCustomEqual({
    circular: true,
    strictNullPrototypeComparison: false,
    createCustomConfig: ({ areObjectsEqual }) => ({
      areErrorsEqual,
      // Called for a class with a `Symbol.toStringTag` of its own. One that shows no fields, such
      // as `Blob`, hides its contents, so it equals only itself.
      getUnsupportedCustomComparator: (value: object) =>
        value instanceof Error
          ? areErrorsEqual
          : (x: object, y: object, state: State<undefined>) =>
              Object.keys(x).length > 0 && areObjectsEqual(x, y, state),
    }),
  })
  return compare(a, b)
}

/** Leaves out the stack, in which an expected error always differs from the one that was thrown. */
function areErrorsEqual(a: Error, b: Error, state: State<undefined>): boolean {
  return state.equals(fieldsOf(a), fieldsOf(b), undefined, undefined, a, b, state)
}

function fieldsOf(error: Error): object {
  const { name, message, cause, errors, stack: _stack, ...own } = error as Partial<AggregateError>
  return { name, message, cause, errors, own }
}
