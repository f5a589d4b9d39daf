/**
 * Decodes a JSON body by its byte-order mark, or else by a multi-byte charset in its content type.
 * Otherwise it is UTF-8, and failing that the declared charset. Throws rather than put a
 * replacement character in the text.
 */
export function decodeText(bytes: Uint8Array, contentType: string): string {
  const decode = (encoding: string): string => {
    const decoder = new TextDecoder(encoding, { fatal: true })
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and garbles € and curly quotes.
    return decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode()
  }
  const marked = markedEncoding(bytes)
  const declared = declaredCharset(contentType)
  if (marked || !declared) return decode(marked ?? 'utf-8')
  // ASCII in UTF-16 passes for UTF-8, but for its zero bytes, which no JSON in UTF-8 holds.
  if (isEastAsian(declared) || bytes.includes(0)) return decode(declared)
  try {
    return decode('utf-8')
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

/** Servers also name these by their Windows code page, which `TextDecoder` mostly does not know. */
const codePages: Record<string, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
}

function declaredCharset(contentType: string): string | undefined {
  const label = /;\s*charset\s*=\s*["']?([^\s"';,]+)/i.exec(contentType)?.[1]
  return label?.replace(
    /^(?:cp|ms|windows)-?(\d+)$/i,
    (_, page: string) => codePages[page] ?? label,
  )
}

/** These charsets are never declared by default, and their text can be valid UTF-8 by chance. */
function isEastAsian(label: string): boolean {
  try {
    return /^(gb|big5|euc|shift_jis|iso-2022)/.test(new TextDecoder(label).encoding)
  } catch {
    return false
  }
}
