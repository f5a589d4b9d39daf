import { fieldsOf, isList, PIECE, type Field } from './fields.js'

const FIELDS_SHOWN = 5
const LEVELS_SHOWN = 2

/** Text of a length that a line can bear. */
export function clip(text: string): string {
  // V8 keeps a whole string alive for a slice of it, so the slice is copied.
  return text.length > PIECE ? `${text.slice(0, PIECE).split('').join('')}…` : text
}

/** Any value as one short line. It calls no getter of a plain object, and never throws. */
export function preview(value: unknown): string {
  const text = describe(value, LEVELS_SHOWN)
  // A string is clipped inside its quotes.
  return typeof value === 'string' ? text : clip(text)
}

function describe(value: unknown, levels: number): string {
  try {
    switch (typeof value) {
      case 'string':
        return `"${clip(value)}"`
      case 'bigint':
        return `${value}n`
      case 'function':
        return `function ${value.name}`
      case 'object':
        return value === null ? 'null' : describeObject(value, levels)
      default:
        return String(value)
    }
  } catch {
    return '(unreadable)'
  }
}

function describeObject(value: object, levels: number): string {
  if (value instanceof Error) return `${clip(String(value.name))}: ${clip(String(value.message))}`
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date'
  if (value instanceof RegExp || value instanceof URL || value instanceof URLSearchParams) {
    return `${kindOf(value)}${clip(value.toString())}`
  }

  const isCollection = isList(value) || value instanceof Set || value instanceof Map
  if (levels === 0) return isCollection ? '[…]' : '{…}'

  const { first, count } = fieldsOf(value, FIELDS_SHOWN)
  const inside = ({ isGetter, read }: Field): string =>
    isGetter ? '(getter)' : describe(read(), levels - 1)
  const parts = first.map((field) =>
    isCollection ? inside(field) : `${clip(field.name)}: ${inside(field)}`,
  )
  if (count > first.length) parts.push('…')

  const kind = kindOf(value)
  if (!isCollection) return count ? `${kind}{ ${parts.join(', ')} }` : `${kind}{}`
  const isPlain = kind === '' && count <= first.length
  return `${isPlain ? '' : `${kind.trim()}(${count}) `}[${parts.join(', ')}]`
}

/** The name of its class and a space, or nothing for a plain object or an array. */
function kindOf(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name
  return typeof name !== 'string' || ['', 'Object', 'Array'].includes(name) ? '' : `${name} `
}
