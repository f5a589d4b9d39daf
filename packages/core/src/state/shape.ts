import type { AnyState } from './infer.js'
import { statuses } from './join.js'
import { asIs, demand, field, record, type Parser, type Path } from './parse.js'
import type { Progress } from './types.js'

/** The fields that each status must hold, and those that it may. */
const shapes: Record<AnyState['status'], [must: string[], may: string[]]> = {
  notAsked: [[], ['meta']],
  loading: [[], ['error', 'progress', 'attempt', 'meta']],
  success: [['data'], ['meta']],
  failure: [['error'], ['data', 'placeholder', 'meta']],
  refreshing: [['data'], ['error', 'progress', 'attempt', 'placeholder', 'meta']],
  optimistic: [['data'], ['placeholder', 'previous', 'meta']],
}

function number(value: unknown): number {
  return demand(value as number, typeof value === 'number', 'a number')
}

function progress(value: unknown, path: Path): Progress {
  const loaded = field(value, 'loaded', path, number)
  return field(value, 'total', path, (total) =>
    total === undefined ? { loaded } : { loaded, total: number(total) },
  )
}

/** Checks that a value has the fields of a state, and copies them. Other fields are left behind. */
export function parseState(source: unknown, path: Path, data: Parser, error: Parser): AnyState {
  // Under an edit lies a confirmed state, which holds no `previous`: a cycle ends there.
  const known = statuses.filter((status) => status !== 'optimistic' || !path.length)
  const status = field(source, 'status', path, (value) =>
    demand(value as AnyState['status'], known.includes(value as string), known.join(' or ')),
  )
  const [must, may] = shapes[status]
  const state: Record<string, unknown> = { status }
  const parsers: Record<string, Parser> = {
    data,
    error,
    progress,
    attempt: (value) =>
      demand(value, number(value) % 1 === 0 && number(value) > 1, 'an integer above 1'),
    placeholder: (value) => demand(value, value === true && 'data' in state, 'true, beside data'),
    previous: (value) => parseState(value, path, data, error),
    meta: record,
  }
  for (const [key, parse] of Object.entries(parsers)) {
    field(source, key, path, (value) => {
      // Only in `data` and `error` is `undefined` a value.
      const held = key === 'data' || key === 'error' ? key in record(source) : value !== undefined
      const fits = held === must.includes(key) || may.includes(key)
      demand(value, fits, `${held ? 'no' : 'some'} ${key} with the status ${status}`)
      if (held) state[key] = parse(value, path)
    })
  }
  return state as unknown as AnyState
}

/**
 * Whether a value is a well-formed state: a known status, with just the fields that it may hold.
 * It looks at the shape alone, so an API's own `{ status: 'success', data }` passes too.
 */
export function isRemoteData(value: unknown): value is AnyState {
  try {
    // The first test spares most values the cost of an error.
    return statuses.includes((value as AnyState)?.status) && !!parseState(value, [], asIs, asIs)
  } catch {
    return false
  }
}
