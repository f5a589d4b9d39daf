import type { PlatformResponse } from '../platform.js'

/** What `readJson` throws for a status outside 2xx. */
export class HttpError extends Error {
  override readonly name = 'HttpError'
  /** The response's status, such as 404. */
  declare readonly status: number
  /** The response, with its body unread: the server's explanation may be in it. */
  declare readonly response: PlatformResponse

  constructor(response: PlatformResponse) {
    super(`HTTP ${response.status} from ${response.url || 'a response'}`)
    this.status = response.status
    this.response = response
  }
}
