import type { PlatformResponse } from '../platform.js'
import type { Progress } from '../state/types.js'

/** Reads a whole body, and reports the bytes read after each chunk. */
export async function readBytes(
  response: PlatformResponse,
  progress?: (progress: Progress) => void,
): Promise<Uint8Array> {
  // A body that was cancelled or iterated would otherwise pass for an empty one.
  if (response.bodyUsed) throw new TypeError('the body was already read')
  const reader = progress && response.body?.getReader()
  if (!reader) return new Uint8Array(await response.arrayBuffer())

  const total = decodedLength(response)
  const chunks: BlobPart[] = []
  let loaded = 0
  for (let chunk; (chunk = (await reader.read()).value);) {
    chunks.push(chunk)
    loaded += chunk.length
    progress(total && loaded <= total ? { loaded, total } : { loaded })
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

/** `Content-Length` counts the bytes on the wire, which are ours only if nothing compressed them. */
function decodedLength({ headers, type }: PlatformResponse): number {
  const encoding = headers.get('content-encoding')
  // Across origins a browser shows the length but hides the encoding, so its absence proves nothing.
  const plain = encoding ? /^identity$/i.test(encoding) : type !== 'cors'
  return plain ? Number(headers.get('content-length')) : 0
}
