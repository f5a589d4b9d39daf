import type { PlatformResponse } from '../platform/types.js'
import type { Progress } from '../state/types.js'
import { withoutUrlSecrets } from '../state/url-secrets.js'
import { decodeText } from './decode-text.js'
import { HttpError } from './http-error.js'
import { readBytes } from './read-bytes.js'
import { readHeader } from './read-header.js'

/**
 * Reads a `fetch` response as JSON. `A` is your word for its shape: nothing checks it.
 *
 * A status outside 2xx throws `HttpError`. An empty or blank body gives `undefined`. A body that is
 * cut short, cannot be decoded or is not JSON throws an error that names the cause, the URL without
 * its query, and the content type. `progress` hears the bytes read, with a `total` where the headers
 * give a true one.
 *
 * @example
 * createResource(async (_, { signal, progress }) =>
 *   readJson<User[]>(await fetch('/api/users', { signal }), progress),
 * )
 */
export async function readJson<A = unknown>(
  response: PlatformResponse,
  progress?: (progress: Progress) => void,
): Promise<A> {
  if (typeof response?.ok !== 'boolean') {
    const got = withoutUrlSecrets(String(response as unknown))
    throw new TypeError(`readJson needs a Response, but got ${got}`)
  }
  if (!response.ok) throw new HttpError(response)

  const type = readHeader(response, 'content-type') ?? 'no content type'
  let bytes: Uint8Array | undefined
  let text: string | undefined
  try {
    bytes = await readBytes(response, progress)
    text = decodeText(bytes, type)
    return (text.trim() ? JSON.parse(text) : undefined) as A
  } catch (cause) {
    // `fetch` reports a broken connection as a TypeError, and an abort as the caller's own reason.
    if (!bytes && (cause as Error | undefined)?.name !== 'TypeError') throw cause
    const step = text ? 'parsed as JSON' : bytes ? 'decoded by its charset' : 'read to its end'
    const url = response.url?.replace(/[?#].*/s, '') || 'a response'
    const message = `The body of ${url} (${type}) could not be ${step}: ${reasonOf(cause as Error)}`
    throw new Error(withoutUrlSecrets(message), { cause })
  }
}

/** V8 quotes the text around a syntax error, which in a page that echoes the URL is part of a key. */
function reasonOf(cause: Error): string {
  return cause.message.replace(/, (\.{3})?".*/s, '')
}
