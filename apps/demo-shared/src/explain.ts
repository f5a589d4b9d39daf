import { HttpError } from '@tidemark/core'

/** An error as a sentence for the reader. */
export function explain(error: Error): string {
  if (error instanceof HttpError) return `The server answered ${error.status}.`
  // This is how `fetch` reports the network, in words that differ from browser to browser.
  const isNetwork = error instanceof TypeError || error.cause instanceof TypeError
  return isNetwork ? 'The connection broke.' : error.message
}

/** Why an edit was taken back. With no answer from the server, it may be there all the same. */
export function explainUnsaved(what: string, error: Error): string {
  return `${what} ${error instanceof HttpError ? 'was not' : 'may not be'} saved. ${explain(error)}`
}
