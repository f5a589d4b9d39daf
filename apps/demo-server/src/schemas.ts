import type { Draft } from '@tidemark/demo-shared'
import * as v from 'valibot'
import { Refusal } from './http/refusal.js'

type Schema<Output> = v.GenericSchema<unknown, Output>

const counting: Schema<number> = v.pipe(
  v.string(),
  v.regex(
    /^[1-9]\d{0,8}$/,
    (issue) => `Expected a whole number from 1, but got ${issue.received}.`,
  ),
  v.transform(Number),
)

function upTo(most: number): Schema<number> {
  return v.pipe(v.number(), v.minValue(0), v.maxValue(most))
}

function text(name: string, most: number): Schema<string> {
  return v.pipe(
    v.string(),
    v.trim(),
    v.nonEmpty(`Enter ${name}.`),
    v.maxLength(most, `Use at most ${most} characters.`),
  )
}

/** The id in a path. */
export const IdParams = v.object({ id: counting })

/** The query string of a search. */
export const SearchQuery = v.object({
  query: v.optional(v.string(), ''),
  after: v.optional(counting),
})

/** The body that sets a star. */
export const StarBody = v.object({ starred: v.boolean() })

/** The body that adds a note. */
export const NoteBody = v.object({ text: text('a note', 200) })

/** The body that changes some of the network's faults. */
export const NetworkBody = v.strictObject({
  latency: v.exactOptional(upTo(3000)),
  jitter: v.exactOptional(upTo(3000)),
  failureRate: v.exactOptional(upTo(100)),
  failNext: v.exactOptional(v.boolean()),
  loseNextReply: v.exactOptional(v.boolean()),
})

/** The body that adds a book whose title is not `taken`. */
export function draftBody(taken: (title: string) => boolean): Schema<Draft> {
  return v.object({
    title: v.pipe(
      text('a title', 120),
      v.check((title) => !taken(title), 'Already on the list.'),
    ),
    author: text('an author', 80),
    year: v.pipe(v.string(), v.trim(), v.regex(/^[1-9]\d{3}$/, 'Enter four digits.')),
  })
}

/** The input as the schema reads it. Bad input is refused with `status`, field by field. */
export function parse<Output>(schema: Schema<Output>, input: unknown, status = 400): Output {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new Refusal(400, 'Expected a JSON object, sent as application/json.')
  }
  const result = v.safeParse(schema, input, { abortPipeEarly: true })
  if (result.success) return result.output
  const faults = result.issues.map((issue) => [v.getDotPath(issue), issue.message])
  const reason = faults.map((fault) => fault.join(': ')).join(' ')
  throw new Refusal(status, reason, Object.fromEntries(faults))
}
