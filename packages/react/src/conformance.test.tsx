import { describeConformance, type Harness, type State } from '@tidemark/conformance'
import { Activity, Fragment, StrictMode, useSyncExternalStore } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { beforeEach, onTestFinished, vi } from 'vitest'
import { usePagedQuery, useQuery, useRemoteData, useResource, useTask } from './index.js'

// React is left to schedule by itself, as in an app.
beforeEach(() => void vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false))

/** State from outside React, as a parent or a router would pass it down. */
class Prop {
  readonly listeners = new Set<() => void>()
  constructor(public value: unknown) {}
  get = () => this.value
  subscribe = (hear: () => void) => (
    this.listeners.add(hear),
    () => void this.listeners.delete(hear)
  )
  set = (value: unknown) => {
    this.value = value
    flushSync(() => this.listeners.forEach((hear) => hear()))
  }
}

function useValues(options: object): never {
  const entries = Object.entries(options)
    .filter(([, option]) => option !== undefined)
    .map(([name, option]) => [
      name,
      option instanceof Prop ? useSyncExternalStore(option.subscribe, option.get) : option,
    ])
  return Object.fromEntries(entries) as never
}

function harness(Mode: typeof Fragment): Harness {
  /** Watching is the component's render, and stopping hides its `Activity`. */
  function mount<T extends { state: State; more?: State }>(useIt: () => T) {
    let latest!: T
    const hearers: { state?: (state: State) => void; more?: (state: State) => void } = {}
    let heard: Partial<Record<'state' | 'more', State>> = {}
    function Component() {
      latest = useIt()
      for (const part of ['state', 'more'] as const) {
        const state = latest[part]
        if (!state || !hearers[part] || heard[part] === state) continue
        heard[part] = state
        hearers[part](state)
      }
      return null
    }
    const faults: unknown[] = []
    const root = createRoot(document.createElement('div'), {
      onUncaughtError: (thrown) => faults.push(thrown),
    })
    const show = (mode: 'visible' | 'hidden') =>
      flushSync(() =>
        root.render(
          <Mode>
            <Activity mode={mode}>
              <Component />
            </Activity>
          </Mode>,
        ),
      )
    onTestFinished(() => root.unmount())
    show('visible')
    if (faults.length) throw faults[0]
    const watchOf = (part: 'state' | 'more') => (render: (state: State) => void) => {
      hearers[part] = render
      heard = { ...heard, [part]: undefined }
      show('visible')
      return () => {
        delete hearers[part]
        if (part === 'state') show('hidden')
      }
    }
    function read() {
      flushSync(() => {})
      return latest.state
    }
    return { controls: latest, read, watch: watchOf('state'), watchMore: watchOf('more') }
  }

  return {
    lacks: {
      'lazy start': 'a hook watches from its mount on',
      'many watchers': 'its component is the one watcher',
      'every state': 'React renders once a tick',
      'states in turn': 'a render reads the newest value, whatever came before it',
      'uncaught render errors': 'React has its own error handling',
      'source inputs': 'a hook takes the value itself',
      'reads across components': 'a render reads only what its own hooks return',
      parts: 'the parts are plain values',
      fromPromise: 'React has `use` for a promise',
    },
    input(first) {
      const prop = new Prop(first)
      return { source: prop, get: prop.get, set: prop.set }
    },
    resource: (loader, options) => mount(() => useResource(loader, useValues(options))),
    task: (loader, options) => mount(() => useTask(loader, options)),
    query: (target, options) => mount(() => useQuery(target as never, useValues(options))),
    pagedQuery: (target, options) => mount(() => usePagedQuery(target, useValues(options))),
    view: (source) => mount(() => useRemoteData(source)),
    flush: () => flushSync(() => {}),
  }
}

describeConformance('React', harness(Fragment))
describeConformance('React, in StrictMode', harness(StrictMode))
