import { HttpError } from '@tidemark/core'

/** An error as a sentence for the reader. */
export function explain(error: Error): string {
  return error instanceof HttpError ? `The server answered ${error.status}.` : error.message
}
