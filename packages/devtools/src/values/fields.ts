/** One part of a value: a property, an item, or a piece of a long string. */
export interface Field {
  readonly name: string
  /** Reading it runs the program's own code, which may throw. */
  readonly isGetter?: boolean
  readonly read: () => unknown
}

/** The first parts of a value, and how many there are in all. */
export interface Fields {
  readonly first: readonly Field[]
  readonly count: number
}

/** The longest string that is shown in one piece. */
export const PIECE = 200

/** Whether it has an identity and is no function. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Whether it is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)
}

/** At most `limit` parts of a value. It calls no getter, but a proxy can make it throw. */
export function fieldsOf(value: unknown, limit: number): Fields {
  const upTo = (count: number, at: (index: number) => Field): Fields => ({
    count,
    first: Array.from({ length: Math.min(count, limit) }, (_, index) => at(index)),
  })

  if (typeof value === 'string' && value.length > PIECE) {
    return upTo(Math.ceil(value.length / PIECE), (index) => ({
      name: String(index * PIECE),
      read: () => value.slice(index * PIECE, (index + 1) * PIECE),
    }))
  }
  if (!isObject(value)) return { first: [], count: 0 }
  if (isList(value)) return upTo(value.length, (index) => property(value, String(index)))
  if (value instanceof Set || value instanceof Map) {
    const items = value instanceof Set ? value.values() : value.entries()
    return upTo(value.size, (index) => {
      const item: unknown = items.next().value
      return { name: String(index), read: () => item }
    })
  }
  const keys = keysOf(value)
  return upTo(keys.length, (index) => property(value, keys[index]!))
}

function property(owner: object, key: string | symbol): Field {
  const own = Object.getOwnPropertyDescriptor(owner, key)
  const isGetter = own ? !('value' in own) : key in owner
  return { name: String(key), isGetter, read: () => Reflect.get(owner, key) }
}

// The keys of an object can only be listed all at once, so a long list is made just once.
const manyKeys = /* @__PURE__ */ new WeakMap<object, readonly string[]>()
const MANY = 1_000

function keysOf(value: object): readonly (string | symbol)[] {
  const known = manyKeys.get(value)
  if (known) return known
  const keys = Object.keys(value)
  if (keys.length > MANY) {
    manyKeys.set(value, keys)
    return keys
  }
  // An error's message and cause are not enumerable.
  const own = value instanceof Error ? Reflect.ownKeys(value) : keys
  return [...new Set([...own, ...inheritedGetters(value)])]
}

/** All that there is to see of a `Response`, a `URL` or a class with private fields. */
function inheritedGetters(value: object): string[] {
  const parent: object | null = Object.getPrototypeOf(value)
  if (!parent || !Object.getPrototypeOf(parent)) return []
  const getters = Object.entries(Object.getOwnPropertyDescriptors(parent))
    .filter(([, descriptor]) => 'get' in descriptor)
    .map(([name]) => name)
  return [...getters, ...inheritedGetters(parent)]
}
