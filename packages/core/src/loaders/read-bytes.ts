import type { PlatformResponse } from '../platform/types.js'
import type { Progress } from '../state/types.js'
import { readHeader } from './read-header.js'

/** Reads a whole body, and reports the bytes read after each chunk. */
export async function readBytes(
  response: PlatformResponse,
  progress?: (progress: Progress) => void,
): Promise<Uint8Array> {
  // A body that was cancelled or iterated would otherwise pass for an empty one.
  if (response.bodyUsed) throw new TypeError('the body was already read')
  // The body of a polyfill's response may be missing, or a stream of another kind.
  const reader = progress && response.body?.getReader?.()
  if (!reader) return new Uint8Array(await response.arrayBuffer())

  const total = decodedLength(response)
  const chunks: Uint8Array[] = []
  let loaded = 0
  for (let chunk; (chunk = (await reader.read()).value);) {
    chunks.push(chunk)
    loaded += chunk.length
    progress(total && loaded <= total ? { loaded, total } : { loaded })
  }
  return concat(chunks, loaded)
}

/** A `Blob` would do this, but jsdom's cannot be read back. */
function concat(chunks: Uint8Array[], length: number): Uint8Array {
  const bytes = new Uint8Array(length)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

/** `Content-Length` counts the bytes on the wire, which are ours only if nothing compressed them. */
function decodedLength(response: PlatformResponse): number {
  const encoding = readHeader(response, 'content-encoding')
  // Across origins a browser shows the length but hides the encoding, so its absence proves nothing.
  const isHidden = encoding === undefined || response.type === 'cors'
  const isPlain = encoding ? /^identity$/i.test(encoding) : !isHidden
  return isPlain ? Number(readHeader(response, 'content-length')) : 0
}
