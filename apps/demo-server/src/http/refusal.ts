import type { ErrorRequestHandler } from 'express'

/** Thrown to answer with a 4xx or 5xx, a reason, and what is wrong with each field. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    reason: string,
    readonly fields?: Record<string, string>,
  ) {
    super(reason)
  }
}

/** Answers whatever a route threw as `{ reason }`. */
export const answerError: ErrorRequestHandler = (error: unknown, request, response, next) => {
  if (response.headersSent) return next(error)
  // The file server may have described a file before it found fault with the request.
  response.type('json')
  if (error instanceof Refusal) {
    response.status(error.status).json({ reason: error.message, fields: error.fields })
  } else if (isClientError(error)) {
    response.status(error.status).json({ reason: `Refused ${request.path}: ${error.message}` })
  } else {
    console.error(error)
    response.status(500).json({ reason: 'The demo server has a bug. Its console says more.' })
  }
}

// Express's router, body parser and file server mark their own refusals in this way.
function isClientError(error: unknown): error is Error & { status: number } {
  const status = error instanceof Error && 'status' in error && error.status
  return typeof status === 'number' && status >= 400 && status < 500
}
