import { createCustomEqual, type State } from 'fast-equals'

/** Whether two values have the same class and the same contents. Cycles are allowed. */
export function deepEqual(a: unknown, b: unknown): boolean {
  const standIns = new WeakMap<object, unknown>()
  const compare = createCustomEqual({
    circular: true,
    strictNullPrototypeComparison: false,
    createInternalComparator: (equal) => (x, y, _keyOfX, _keyOfY, _parentOfX, _parentOfY, state) =>
      equal(comparable(x, standIns), comparable(y, standIns), state),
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
  // In an array, since the outermost pair does not go through the internal comparator.
  return compare([a], [b])
}

/** The key under which a stand-in holds the class, so that no map of the user's equals it. */
const CLASS = Symbol('class')

/**
 * fast-equals takes `constructor` for the class, even where that is a field of the data. Such an
 * object is compared as a map of its fields: always the same map, so that cycles are still found.
 */
function comparable(value: unknown, standIns: WeakMap<object, unknown>): unknown {
  if (!hasConstructorField(value)) return value
  if (!standIns.has(value)) {
    const prototype = (Object.getPrototypeOf(value) ?? Object.prototype) as object
    const fields = new Map<unknown, unknown>(Object.entries(value))
    standIns.set(value, fields.set(CLASS, prototype.constructor))
  }
  return standIns.get(value)
}

function hasConstructorField(value: unknown): value is object {
  const isRecord = Object.prototype.toString.call(value) === '[object Object]'
  return isRecord && Object.hasOwn(value as object, 'constructor')
}

/** Leaves out the stack, in which an expected error always differs from the one that was thrown. */
function areErrorsEqual(a: Error, b: Error, state: State<undefined>): boolean {
  return state.equals(fieldsOf(a), fieldsOf(b), undefined, undefined, a, b, state)
}

function fieldsOf(error: Error): object {
  const { name, message, cause, errors, stack: _stack, ...own } = error as Partial<AggregateError>
  return { name, message, cause, errors, own }
}
