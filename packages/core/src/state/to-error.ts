import { withoutUrlSecrets } from './url-secrets.js'

/** `instanceof` alone misses an error from another realm, such as an iframe or `node:vm`. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || / (Error|DOMException)]/.test({}.toString.call(value))
}

/** Any value in words: its own message if it has one, less the secrets of any URL. Never throws. */
export function inWords(value: unknown): string {
  try {
    const message = (value as Partial<Error> | undefined)?.message
    if (message && typeof message === 'string') return withoutUrlSecrets(message)
    const isQuoted = typeof value === 'object' || value === ''
    return withoutUrlSecrets(isQuoted ? JSON.stringify(value) : String(value as string))
  } catch {
    return 'an unprintable object'
  }
}

/**
 * Makes an `Error` of whatever was thrown, and never throws. An `Error` comes back as it is.
 * Anything else is wrapped, with the original as `cause`; an array becomes an `AggregateError`.
 */
export function toError(thrown: unknown): Error {
  const options = { cause: thrown }
  try {
    if (isError(thrown)) return thrown
    if (Array.isArray(thrown)) {
      return new AggregateError(thrown, `[${thrown.map(inWords).join(', ')}]`, options)
    }
  } catch {
    // A proxy may refuse even to say what it is; it is wrapped like any other value.
  }
  return new Error(inWords(thrown), options)
}
