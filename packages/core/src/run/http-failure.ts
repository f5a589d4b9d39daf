/** An error or a response, with the names under which HTTP clients tell what a server answered. */
interface Carrier {
  status?: unknown
  statusCode?: unknown
  headers?: { get?(name: string): string | null; 'retry-after'?: string }
  getResponseHeader?(name: string): string | null
  body?: { cancel?(): Promise<void> }
  response?: Carrier
  xhr?: Carrier
  cause?: Carrier
}

/**
 * The first thing that `read` finds on an error or on what it holds; it never throws. `response`
 * comes after `xhr`, since for RxJS it is the body, and Nuxt keeps the client's error as `cause`.
 */
function search<T>(thrown: unknown, read: (carrier: Carrier) => T): NonNullable<T> | undefined {
  try {
    const { xhr, response, cause } = thrown as Carrier
    for (const carrier of [thrown as Carrier, xhr, response, cause, cause?.response]) {
      const found = carrier && read(carrier)
      if (found) return found
    }
  } catch {
    // Anything can be thrown, and in a SvelteKit `load` the headers refuse to be read.
  }
  return undefined
}

/** The HTTP status that a thrown value carries, if any. */
export function httpStatus(thrown: unknown): number | undefined {
  return search(thrown, ({ status, statusCode }) =>
    [status, statusCode].find((code) => typeof code === 'number'),
  )
}

/** The milliseconds from now that `Retry-After` asks for, unless it is missing, malformed or none. */
export function retryAfter(thrown: unknown): number | undefined {
  const name = 'retry-after'
  const value = String(
    search(
      thrown,
      (one) => one.getResponseHeader?.(name) ?? one.headers?.get?.(name) ?? one.headers?.[name],
    ),
  )
  if (/^\d+$/.test(value)) return +value * 1000 || undefined
  // `Date.parse` finds a date in junk such as "-5", so ask for a time of day. HTTP's oldest
  // format ends in the year, and means GMT without saying so.
  const wait = Date.parse(value.replace(/ \d{4}$/, '$& GMT')) - Date.now()
  return /:\d\d:/.test(value) && wait > 0 ? wait : undefined
}

/** Cancels the body of an error that nobody will see. Left unread, it keeps its connection open. */
export function discardBody(thrown: unknown): void {
  // A body that somebody is reading refuses, and is theirs to finish.
  void search(thrown, ({ body }) => body?.cancel?.().catch(() => {}))
}
