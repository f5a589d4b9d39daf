import { demand } from '../checks/demand.js'
import type { AnyState } from '../state/infer.js'
import type { Runner } from './job.js'
import type { TaskPlugin } from './plugin.js'

/** All that a plugin sees of a watched resource or cache entry. */
export interface Port {
  /** The state with its edits, and without a view's placeholder or a `slow` mark. */
  state(): AnyState
  /** When the last answer or failure came, in epoch ms. */
  answeredAt(): number
  /** Whether a loader is at work, as an open stream is behind a success. */
  isLoading(): boolean
  /** Loads again. Unlike `refresh()` it interrupts no load, and starts none that was never asked for. */
  revalidate(cause: 'poll' | 'focus' | 'reconnect'): void
  /** The one timer of all that poll it, which its owner updates after each change. */
  poller?: { update(): void } | undefined
}

/** Stands between the true state and the one on show, and may lag behind. */
export interface Pacer {
  /** What would show for this true state. */
  foresee(state: AnyState): AnyState
  /** Takes the true state, and gives the one to show. */
  show(state: AnyState): AnyState
  /** Lets the next state through, as what it holds on show no longer applies. */
  release(): void
  stop(): void
}

/** What a plugin really is: its name, and one hook. */
export interface Hooks {
  readonly name: string
  /** Goes around the loader, in the order of `use`. */
  readonly wrap?: (next: Runner) => Runner
  /** Puts off the load of a changed input until it calls `go`. Returns the way to call that off. */
  readonly wait?: (go: () => void) => () => void
  /** Runs while there is a watcher, and returns the way to stop. */
  readonly watch?: (port: Port) => () => void
  /** Gives a new answer, built from parts of the old data where it can be. */
  readonly share?: (old: unknown, fresh: unknown) => unknown
  /** Hears each state on show, and watches nothing. */
  readonly hear?: (state: AnyState) => void
  /** Makes a pacer, which calls `redraw` when it would show something else. */
  readonly pace?: (redraw: () => void) => Pacer
}

/** Hides hooks behind the opaque type. */
export function toPlugin(hooks: Hooks): TaskPlugin {
  return hooks as unknown as TaskPlugin
}

/** Checks the option `use`, and gives the hooks behind its plugins. */
export function toHooks(use: unknown = []): readonly Hooks[] {
  const expected = '`use` to be a list of called plugins'
  demand(Array.isArray(use), expected, use)
  for (const plugin of use as Hooks[]) {
    const { wrap, wait, watch, share, hear, pace } = plugin ?? {}
    demand(wrap ?? wait ?? watch ?? share ?? hear ?? pace, expected, plugin)
  }
  return use as Hooks[]
}

/** The first hook of that name. */
export function findHook<Name extends keyof Hooks>(
  use: readonly Hooks[] | undefined,
  name: Name,
): Hooks[Name] | undefined {
  return use?.find((plugin) => plugin[name])?.[name]
}

/** Puts the plugins around a loader. */
export function wrapLoader(loader: Runner, use: readonly Hooks[]): Runner {
  return use.reduceRight((next, plugin) => plugin.wrap?.(next) ?? next, loader)
}

/** A new answer as it is to be kept, given the state that it replaces. */
export function toKeep(use: readonly Hooks[] | undefined, old: AnyState, data: unknown): unknown {
  const share = findHook(use, 'share')
  return share && 'data' in old ? share(old.data, data) : data
}
