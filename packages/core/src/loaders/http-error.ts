import type { PlatformResponse } from '../platform/types.js'

/** What `readJson` throws for a status outside 2xx. The URL is in `response`, not in the message. */
export class HttpError extends Error {
  override readonly name = 'HttpError'
  /** The response's status, such as 404. */
  declare readonly status: number
  /** The response, with its body unread: the server's explanation may be in it. */
  declare readonly response: PlatformResponse

  constructor(response: PlatformResponse) {
    // A URL may hold a key, and a server knows it by another origin than the browser, or not at all.
    super(`HTTP ${response.status}`)
    this.status = response.status
    this.response = response
  }
}
