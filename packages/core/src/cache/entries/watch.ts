import { Link, Ring } from '../../listeners/ring.js'
import { soon } from '../../platform/promises.js'
import type { Hooks, Port } from '../../run/hooks.js'
import { isAnswered } from '../../state/running.js'
import type { Entry, Watcher } from './entry.js'
import { causeForWatcher } from './present.js'
import type { Viewer } from './rounds.js'

function portOf(entry: Entry): Port {
  return (entry.port ??= {
    state: () => entry.state,
    answeredAt: () => entry.answeredAt ?? 0,
    isLoading: () => !!(entry.run || entry.nextPage?.isAsked),
    revalidate(cause) {
      if (!entry.run && !entry.due && isAnswered(entry.confirmed)) {
        entry.act(() => (entry.due = cause))
      }
    },
  })
}

/** Starts those plugins that act while there is a watcher. Returns the way to stop, if there are any. */
function startPlugins(entry: Entry, use: readonly Hooks[]): (() => void) | undefined {
  if (!use.length) return undefined
  const stops = use.map((plugin) => plugin.watch?.(portOf(entry)))
  return () => stops.forEach((stop) => stop?.())
}

/** One view's watching of one entry. It is made and stopped inside a round. */
export class Watch extends Link implements Watcher {
  readonly #stopPlugins: (() => void) | undefined
  #stopWaiting: (() => void) | undefined

  /** With `wait`, the load that this watcher causes is put off until that says so. */
  constructor(
    readonly entry: Entry,
    readonly viewer: Viewer,
    use: readonly Hooks[],
    wait: Hooks['wait'],
  ) {
    super()
    const recipe = entry.recipe!
    entry.due ??= causeForWatcher(entry, recipe.freshFor)
    if (!entry.watchers && recipe.use.length) entry.stopPlugins = startPlugins(entry, recipe.use)
    entry.watchers++
    entry.watches ??= new Ring()
    entry.watches.add(this)
    this.#stopPlugins = startPlugins(entry, use)
    if (wait && entry.due) {
      entry.patient++
      this.#stopWaiting = wait(() => entry.act(() => this.hurry()))
    }
    entry.touch()
  }

  /** Ends the wait for the input to rest. */
  hurry(): void {
    if (!this.#stopWaiting) return
    this.#stopWaiting()
    this.#stopWaiting = undefined
    this.entry.patient--
  }

  stop(): void {
    const { entry } = this
    this.hurry()
    this.#stopPlugins?.()
    this.unlink()
    entry.watchers--
    entry.touch()
    if (entry.watchers) return
    entry.watches = undefined
    entry.stopPlugins?.()
    if (entry.stopPlugins) entry.stopPlugins = undefined
    // The load outlives a hand-over from one component to the next.
    entry.lingering++
    soon(() => entry.act(() => entry.lingering--))
  }
}
