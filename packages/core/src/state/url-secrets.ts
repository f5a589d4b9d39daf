/**
 * A text less the credentials, query and fragment of each URL in it. Keys and tokens travel in
 * those, and a message ends up in pages and logs.
 */
export function withoutUrlSecrets(text: string): string {
  return text.replace(/\/\/[^\s/"]*@/g, '//').replace(/(\?\w|[?#][^\s"?#]*=)[^\s"]*/g, '')
}
