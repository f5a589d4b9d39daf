import { expect, test } from 'vitest'
import { decodeText } from './decode-text.js'

const text = '"é € 😀"'
const utf16le = (value: string) => Buffer.from(value, 'utf16le')
const latin1 = (value: string) => Buffer.from(value, 'latin1')

test.each([
  ['UTF-8', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', utf16le(`\ufeff${text}`)],
  ['UTF-16BE', utf16le(`\ufeff${text}`).swap16()],
])('a %s byte-order mark outranks the declared charset, and is dropped', (_, bytes) => {
  expect(decodeText(bytes, 'application/json; charset=shift_jis')).toBe(text)
})

test.each([[[0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]], [[0, 0, 0xfe, 0xff, 0, 0, 0, 0x31]]])(
  'UTF-32 is refused by name: %j',
  (bytes) => expect(() => decodeText(Uint8Array.from(bytes), '')).toThrow(/utf-32/),
)

test.each(['iso-8859-1', 'utf-16', 'no-such'])('valid UTF-8 outranks charset=%s', (charset) => {
  expect(decodeText(Buffer.from(text), `application/json; charset=${charset}`)).toBe(text)
})

test.each([
  'application/json;charset=windows-1252',
  'application/json; Charset="Windows-1252"',
  "application/json; charset='cp1252'",
  'text/plain; x-charset=koi8-r; charset=ISO-8859-1; v=1',
])('bytes that are not UTF-8 follow %s, from 0x80 to 0x9F too', (type) => {
  expect(decodeText(latin1('\x80 \x93\xe9\x94 \x9f'), type)).toBe('€ “é” Ÿ')
})

test('a declared multi-byte charset is decoded', () => {
  expect(decodeText(latin1('\x93\xfa\x96\x7b'), 'text/json; charset=shift_jis')).toBe('日本')
})

test('declared UTF-16 needs no mark, even when it holds only ASCII', () => {
  expect(decodeText(utf16le('[1]'), 'text/json; charset=utf-16le')).toBe('[1]')
  expect(decodeText(utf16le('[1]').swap16(), 'text/json; charset=utf-16be')).toBe('[1]')
})

test.each([
  ['no charset', '"\xe9"', '', /utf-8/],
  ['a false claim of UTF-8', '"\xe9"', '; charset=utf-8', /utf-8/],
  ['an unknown charset', '"\xe9"', '; charset=no-such', /no-such/],
  ['a false UTF-8 mark', '\xef\xbb\xbf"\xe9"', '; charset=latin1', /utf-8/],
  ['half a UTF-8 character at the end', '1\xe2\x82', '', /utf-8/],
  ['half a UTF-16 unit at the end', '\xff\xfe1\x002', '', /utf-16le/],
])('text is refused rather than garbled: %s', (_, bytes, parameters, cause) => {
  expect(() => decodeText(latin1(bytes), `application/json${parameters}`)).toThrow(cause)
})

test.each([
  ['gbk', 'd0bbceb0', '谢伟'],
  ['GB2312', 'd0bbceb0', '谢伟'],
  ['gb18030', 'd0bbceb0', '谢伟'],
  ['cp936', 'd0bbceb0', '谢伟'],
  ['big5', 'c2a7', '禮'],
  ['euc-jp', 'c2a7', '則'],
  ['ks_c_5601-1987', 'c2a5', '짜'],
  ['Windows-31J', 'c3b1', 'ﾃｱ'],
  ['iso-2022-jp', '1b2442467c4b5c1b2842', '日本'],
])('charset=%s outranks UTF-8, for which its bytes %s would pass', (charset, hex, expected) => {
  const bytes = Buffer.from(hex, 'hex')
  expect(decodeText(bytes, 'application/json')).not.toBe(expected)
  expect(decodeText(bytes, `application/json; charset=${charset}`)).toBe(expected)
})

test('bytes that are not in their declared multi-byte charset are refused', () => {
  expect(() => decodeText(Buffer.from('"€"'), 'text/json; charset=euc-kr')).toThrow(/euc-kr/)
})
