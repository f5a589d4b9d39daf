import { toKeep } from '../../run/hooks.js'
import { afterReport, type Report } from '../../run/report.js'
import type { AnyState } from '../../state/infer.js'
import { loading, success } from '../../state/make.js'
import { settle } from '../../state/step.js'
import type { FailureWithoutData, Result } from '../../state/types.js'
import type { Entry, Run } from './entry.js'
import { describeEntry } from './present.js'

// What a running load's news does to its entry's facts.

/** Notes that the confirmed data is a new answer. */
export function noteAnswer(entry: Entry, time = Date.now()): void {
  entry.dataAt = entry.answeredAt = time
  if (entry.cleared || entry.hasDraft) entry.cleared = entry.hasDraft = false
}

export function tellFailure(entry: Entry, error: unknown): void {
  const { rounds, key } = entry
  // Later, so that the event describes the entry as the failure leaves it.
  rounds.later(() =>
    rounds.tell(() => ({ type: 'failure', key, entry: describeEntry(entry), error })),
  )
}

function answerCallers(entry: Entry, run: Run, outcome: AnyState): void {
  if (run.early) return
  entry.waiters?.answer(outcome, ({ skips }) => skips !== run)
  entry.nextPage?.afterLoad(outcome)
}

function takeAnswer(entry: Entry, run: Run, answer: unknown): void {
  const { confirmed, edits, recipe } = entry
  const outcome = success(toKeep(recipe?.use, confirmed, answer))
  if (run.early) {
    entry.confirm({ status: 'refreshing', data: outcome.data, placeholder: true })
    return
  }
  // Besides an early load, only a live feed runs under open edits.
  entry.confirm(edits ? edits.holdBack(confirmed, outcome.data) : outcome)
  entry.invalidated = !!entry.due
  if (run.pages) entry.pages = run.pages
  noteAnswer(entry)
  answerCallers(entry, run, outcome)
}

function takeFailure(entry: Entry, run: Run, failure: FailureWithoutData<unknown>): void {
  const draft = !run.early && run.news && 'data' in run.news ? run.news : undefined
  entry.confirm(settle(draft ?? entry.confirmed, failure))
  // A draft stays on show beside the error, but never passes for a whole answer.
  if (draft) entry.invalidated = entry.hasDraft = true
  entry.answeredAt = Date.now()
  entry.mayRetry = !!entry.due
  answerCallers(entry, run, failure)
  tellFailure(entry, failure.error)
}

export function takeReport(entry: Entry, run: Run, report: Report): void {
  if (report.type === 'value') {
    run.news = undefined
    run.streamed = report
    takeAnswer(entry, run, report.data)
  } else if (run.news || report.type !== 'progress') {
    run.news = afterReport(run.news ?? loading(), report)
  }
}

export function takeResult(entry: Entry, run: Run, result: Result<unknown, unknown>): void {
  entry.run = undefined
  if (result.status === 'failure') return takeFailure(entry, run, result)
  // A stream ends on its last value, which is no news and must not undo a later edit.
  const isNews = !run.streamed || !Object.is(run.streamed.data, result.data)
  if (isNews) takeAnswer(entry, run, result.data)
}
