import { format, plugins, type NewPlugin } from '@vitest/pretty-format'

/** Writes any value on one line, for an error message. */
export function show(value: unknown): string {
  // A getter may throw, or the nesting be deeper than the stack. The outer fields are still of use.
  return write(value, Infinity) ?? write(value, 1) ?? 'a value that cannot be read'
}

function write(value: unknown, maxDepth: number): string | undefined {
  try {
    return format(value, {
      min: true,
      maxDepth,
      // `toJSON` can hide the very field in which two values differ.
      callToJSON: false,
      compareKeys: null,
      plugins: [plugins.Error, addresses, instances],
    })
  } catch {
    return undefined
  }
}

/** These keep their contents out of their fields. */
const addresses: NewPlugin = {
  test: (value: unknown) => value instanceof URL || value instanceof URLSearchParams,
  serialize: (value: URL | URLSearchParams) => `${value.constructor.name} "${value.toString()}"`,
}

/** The one-line format leaves out class names, so unequal values could look the same. */
const instances: NewPlugin = {
  test: (value: unknown) =>
    value instanceof Promise ||
    (Object.prototype.toString.call(value) === '[object Object]' &&
      (Object.getPrototypeOf(value) ?? Object.prototype) !== Object.prototype),
  serialize(value: object, config, indentation, depth, parents, print) {
    if (parents.includes(value)) return '[Circular]'
    const fields = Object.fromEntries(Object.entries(value))
    const prototype = Object.getPrototypeOf(value) as { constructor?: { name: string } }
    const name = prototype.constructor?.name ?? 'Object'
    return `${name} ${print(fields, config, indentation, depth, [...parents, value])}`
  },
}
