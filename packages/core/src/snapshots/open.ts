import { openWire } from '../state/from-wire.js'
import type { AnyState } from '../state/infer.js'
import { demand, field, parse, text, type Parser, type Path } from '../state/parse.js'
import { isAnswered } from '../state/running.js'
import type { Result } from '../state/types.js'
import type { WireError } from '../state/wire.js'
import type { Answer } from './answer.js'

/** A snapshot, checked and unpacked. */
export interface Opened {
  readonly savedAt: number
  readonly answers: readonly Answer[]
}

function time(value: unknown): number {
  return demand(value as number, Number.isFinite(value), 'a time in epoch ms')
}

function flag(value: unknown): boolean {
  return demand(value as boolean, typeof value === 'boolean', 'true or false')
}

function count(value: unknown): number {
  return demand(value as number, Number.isInteger(value) && (value as number) > 0, 'a count')
}

function settledState(wire: unknown, path: Path): AnyState {
  const state = openWire(wire, path)
  field(state, 'status', path, (status) => demand(status, isAnswered(state), 'success or failure'))
  field(state, 'placeholder', path, (mark) => demand(mark, !mark, 'no placeholder'))
  return state
}

function openEntry(saved: unknown, path: Path): Answer {
  const optional = <T>(key: string, parser: Parser<T>, otherwise: T): T =>
    field(saved, key, path, (value) => (value === undefined ? otherwise : parser(value, path)))
  const at = field(saved, 'at', path, time)
  return {
    name: field(saved, 'name', path, text),
    key: field(saved, 'key', path, text),
    state: field(saved, 'state', path, settledState),
    at,
    dataAt: optional('dataAt', time, at),
    invalidated: optional('invalidated', flag, false),
    pages: optional('pages', count, 1),
  }
}

function openEntries(list: unknown, path: Path): Answer[] {
  return Array.from(demand(list as unknown[], Array.isArray(list), 'an array'), (saved, index) => {
    path.push(index)
    const answer = openEntry(saved, path)
    path.pop()
    return answer
  })
}

/** Checks all of an untrusted snapshot, so that none of a bad one is used. */
export function openSnapshot(snapshot: unknown): Result<Opened, WireError> {
  return parse('snapshot', (path) => {
    field(snapshot, 'v', path, (version) => demand(version, version === 1, 'version 1'))
    const savedAt = field(snapshot, 'savedAt', path, time)
    return { savedAt, answers: field(snapshot, 'entries', path, openEntries) }
  })
}
