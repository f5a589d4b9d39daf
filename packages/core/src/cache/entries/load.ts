import { soon } from '../../platform/promises.js'
import { after } from '../../platform/timer.js'
import { Job } from '../../run/job.js'
import { runJob } from '../../run/run-job.js'
import { loading } from '../../state/make.js'
import { hasOwnData } from '../../state/running.js'
import { takeReport, takeResult } from './answers.js'
import type { Entry, Holdup, Run } from './entry.js'

/** How long open writes may hold back the load of an entry with nothing to show, in ms. */
const LONGEST_HOLDUP = 1000

/** Aborts the running load, if any, which leaves the entry stale. */
export function cutShort(entry: Entry): void {
  const { run } = entry
  if (!run) return
  entry.run = undefined
  entry.invalidated = entry.mayRetry = true
  // An early load that never answered has not used up the one that an empty entry gets.
  if (entry.holdup?.phase === 'used' && !run.streamed) entry.holdup = undefined
  run.job.close()
  entry.rounds.later(() => run.job.abort())
}

/** Runs the clock of an empty entry's wait behind open writes, just while it waits. */
function timeHoldup(entry: Entry): void {
  const isHeld = entry.due && entry.edits && !hasOwnData(entry.confirmed)
  if (isHeld && !entry.holdup) {
    const holdup: Holdup = {
      phase: 'waiting',
      stop: after(LONGEST_HOLDUP, () => entry.act(() => (holdup.phase = 'over'))),
    }
    entry.holdup = holdup
  } else if (!isHeld && entry.holdup) {
    entry.holdup.stop()
    entry.holdup = undefined
  }
}

function mayStart(entry: Entry): boolean {
  const { due, run, edits, holdup } = entry
  if (!due || run || (edits && holdup?.phase !== 'over')) return false
  return entry.watchers > entry.patient || entry.isAsked
}

/** Starts the load that is due in a microtask, and so outside any reactive tracking. */
export function scheduleLoad(entry: Entry): void {
  timeHoldup(entry)
  if (entry.scheduled || !mayStart(entry)) return
  entry.scheduled = true
  soon(() => {
    // An input may have changed since, with its announcement still to come.
    entry.rounds.run(() => {
      for (const viewer of entry.audience) viewer.catchUp()
    })
    entry.scheduled = false
    if (mayStart(entry)) start(entry)
  })
}

function start(entry: Entry): void {
  const { due, holdup, pages } = entry
  const { runner, pager, catch: convert } = entry.recipe!
  const run: Run = {
    job: new Job(
      (report) => entry.act(() => takeReport(entry, run, report)),
      entry.shelf.host.surroundings,
    ),
    cause: due!,
    early: !!holdup,
    news: loading(),
    streamed: undefined,
    pages,
  }
  entry.run = run
  // After an early load the real one is still due.
  if (holdup) holdup.phase = 'used'
  else entry.due = undefined
  runJob(pager?.wholeList(runner, run) ?? runner, entry.input, run.job, convert, (result) =>
    entry.act(() => takeResult(entry, run, result)),
  )
}
