import {
  createCache,
  defineQuery,
  type ResourceControls,
  type TaskControls,
  type TaskOptions,
} from '@tidemark/core'
import { manualLoader, type ManualLoader } from '@tidemark/testing'
import { onTestFinished } from 'vitest'
import type { AnyLoader, Harness, Input, Options, Probe, State, Subject } from './harness.js'
import { pass } from './runtime.js'

/** What one watcher has rendered. */
export interface Screen {
  /** Every render's state, oldest first. */
  readonly states: State[]
  /** The latest render's state. */
  readonly now: State
  readonly stop: () => void
}

type Controls = ResourceControls<unknown, unknown, unknown>
type Runs = TaskControls<unknown, unknown, unknown>

/** A resource or task with its controls at hand, and a loader that the case answers. */
export type Made<C> = Subject<C> & C & { readonly loader: ManualLoader<unknown, unknown> }

/** A resource on an input of the framework's kind. */
export type Fed = Made<Controls> & { readonly input: Input }

/** What a case works with: the harness, and short ways to reach the usual starting points. */
export class Stage {
  /** With `'queries'`, every resource that a case asks for is a query on a cache of its own. */
  constructor(
    readonly harness: Harness,
    readonly kind: 'resources' | 'queries',
  ) {}

  /** Lets time pass, and then every microtask and all the framework's work run. */
  async flush(ms = 0): Promise<void> {
    await this.harness.flush?.()
    await pass(ms)
    await this.harness.flush?.()
    await pass()
  }

  /** Answers a call, of a loader or a send, and lets the answer show. */
  async resolve(loader: Fed['loader'], call: number, value?: unknown): Promise<void> {
    await loader.resolve(call, value)
    await this.flush()
  }

  /** Fails a call, and lets the failure show. */
  async reject(loader: Fed['loader'], call: number, error: unknown): Promise<void> {
    await loader.reject(call, error)
    await this.flush()
  }

  /** A resource that nobody watches yet. Without a loader of its own, it gets a manual one. */
  resource(options: Options = {}, own?: AnyLoader): Made<Controls> {
    if (this.kind === 'resources') {
      return make((loader) => this.harness.resource(own ?? loader, options))
    }
    const { input, keepPrevious, ...queryOptions } = options
    return make((loader) => {
      const query = defineQuery('subject', own ?? loader, queryOptions)
      // A case that calls one of the controls that a query lacks is marked as not for queries.
      return this.harness.query!(query, {
        cache: createCache(),
        input,
        keepPrevious,
      }) as Subject<Controls>
    })
  }

  /** The same, on an input that holds `first`. */
  fed(first: unknown, options: Options = {}, own?: AnyLoader): Fed {
    const input = this.harness.input(first)
    return { ...this.resource({ ...options, input: input.source }, own), input }
  }

  /** Watches, and lets the first render and the first load start. `also` runs inside each render. */
  async watch(probe: Probe, also?: (state: State) => void): Promise<Screen> {
    const states: State[] = []
    let end: (() => void) | undefined = probe.watch((state) => {
      states.push(state)
      also?.(state)
    })
    const stop = (): void => {
      end?.()
      end = undefined
    }
    onTestFinished(stop)
    await this.flush()
    return {
      states,
      stop,
      get now() {
        return states.at(-1)!
      },
    }
  }

  /** A watched resource whose call 0, for the input 1, is running. */
  async loading(options?: Options, own?: AnyLoader): Promise<Fed & { screen: Screen }> {
    const fed = this.fed(1, options, own)
    return { ...fed, screen: await this.watch(fed) }
  }

  /** A watched resource whose call 0, for the input 1, gave `data`. Its screen starts from there. */
  async loaded(data: unknown, options?: Options): Promise<Fed & { screen: Screen }> {
    const started = await this.loading(options)
    await this.resolve(started.loader, 0, data)
    started.screen.states.splice(0, started.screen.states.length - 1)
    return started
  }

  /** A watched task that has not run. */
  async task(
    options: TaskOptions<unknown> = {},
    own?: AnyLoader,
  ): Promise<Made<Runs> & { screen: Screen }> {
    const made = make((loader) => this.harness.task(own ?? loader, options))
    return { ...made, screen: await this.watch(made) }
  }
}

/** The controls are copied off their handle, so that every case also tries them destructured. */
function make<C extends { dispose: () => void }>(
  create: (loader: AnyLoader) => Subject<C>,
): Made<C> {
  const loader = manualLoader<unknown, unknown>()
  const subject = create(loader)
  onTestFinished(() => subject.controls.dispose())
  return { ...subject.controls, ...subject, loader }
}

/** The inputs that a loader or a send was called with, in order. */
export function inputsOf(loader: Fed['loader']): unknown[] {
  return loader.calls.map((call) => call.input)
}
