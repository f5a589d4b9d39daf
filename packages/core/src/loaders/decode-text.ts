/**
 * Decodes a JSON body by its byte-order mark; without one as UTF-8, and failing that by the charset
 * of its content type. Throws rather than put a replacement character in the text.
 */
export function decodeText(bytes: Uint8Array, contentType: string): string {
  const decode = (encoding: string): string => {
    const decoder = new TextDecoder(encoding, { fatal: true })
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and garbles € and curly quotes.
    return decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode()
  }
  const marked = markedEncoding(bytes)
  const declared = /;\s*charset\s*=\s*["']?([^\s"';,]+)/i.exec(contentType)?.[1]
  if (marked || !declared) return decode(marked ?? 'utf-8')
  try {
    // ASCII in UTF-16 passes for UTF-8, but for its zero bytes, which no JSON in UTF-8 holds.
    return decode(bytes.includes(0) ? declared : 'utf-8')
  } catch {
    return decode(declared)
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte)
  // No platform decodes UTF-32. Naming it gets it refused by name, rather than taken for UTF-16.
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return 'utf-32'
  if (startsWith(0xff, 0xfe)) return 'utf-16le'
  if (startsWith(0xfe, 0xff)) return 'utf-16be'
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8'
  return undefined
}
