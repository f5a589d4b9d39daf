/** Nitro's `event.fetch`: it calls the app's own routes in process, with the visitor's headers. */
export type EventFetch = (path: string, init: RequestInit) => Promise<Response>

/**
 * The `fetch` of one server request. A URL means what it would in the page. The app's own origin gets
 * the visitor's cookies; `eventFetch` would send them anywhere, so no other origin goes through it.
 */
export function requestFetch(page: URL, eventFetch: EventFetch): typeof fetch {
  return async (input, init) => {
    const request = new Request(input instanceof Request ? input : new URL(input, page), init)
    const { origin, pathname, search } = new URL(request.url)
    if (origin !== page.origin) return fetch(request)
    const { method, signal } = request
    const body = request.body && new Uint8Array(await request.arrayBuffer())
    const headers: Record<string, string> = {}
    request.headers.forEach((value, name) => (headers[name] = value))
    if (request.credentials === 'omit') headers.cookie = ''
    return eventFetch(pathname + search, { method, headers, body, signal })
  }
}
