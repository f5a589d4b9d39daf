import { looksSame } from '../../listeners/channel.js'
import { notAsked } from '../../state/make.js'
import { toResting } from '../../state/running.js'
import type { Entry } from './entry.js'
import { cutShort, scheduleLoad } from './load.js'
import { causeOf, describeEntry, stateOf } from './present.js'

/** Makes what runs and what shows agree with an entry's facts. */
export function reconcile(entry: Entry): void {
  if (!entry.isWatched) entry.waiters?.answer(notAsked(), ({ insists }) => !insists)
  if (entry.waiters?.isEmpty) entry.waiters = undefined
  if (!entry.isWatched && !entry.isAsked) {
    entry.due = undefined
    cutShort(entry)
    entry.confirmed = toResting(entry.confirmed)
  } else if (entry.due && entry.run?.streamed) {
    // A stream may never end, so an outdated one makes way as soon as it has answered.
    cutShort(entry)
  }
  entry.nextPage?.reconcile()
  scheduleLoad(entry)
  show(entry)
}

function show(entry: Entry): void {
  const { rounds, key } = entry
  const state = stateOf(entry)
  if (!looksSame(entry.state, state)) {
    entry.state = state
    entry.redrawViews()
  }
  if (entry.watchers && entry.confirmed.status === 'failure') entry.mayRetry = true
  const poller = entry.port?.poller
  if (poller) rounds.later(() => poller.update())
  rounds.tell(() => ({ type: 'change', key, entry: describeEntry(entry), cause: causeOf(entry) }))
}
