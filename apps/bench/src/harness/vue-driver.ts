import { createApp, effectScope, watch, type App, type EffectScope, type Ref } from 'vue'
import { hear, type Row } from './probe.js'
import type { Driver } from './resource-work.js'

/** What a composable gives its component. */
export interface Composed {
  /** All that it returned, which the component keeps alive. */
  readonly row: object
  readonly data: Readonly<Ref<Row | undefined>>
  readonly refresh: () => unknown
  /** Frees what outlives the scope, such as an entry of a cache. */
  readonly release?: () => void
}

/** The application in which every composable runs, and into which a library installs its plugin. */
export const app = createApp({})

/** Runs a composable in a scope of its own, hands its data to `listener`, and gives the way to stop. */
export function watchInScope(
  owner: App,
  use: () => { readonly data: Composed['data'] },
  listener: typeof hear,
): () => void {
  const scope = effectScope()
  owner.runWithContext(() => scope.run(() => watch(use().data, listener, { immediate: true })))
  return () => scope.stop()
}

/** Runs a composable in a scope of its own, with a watcher on its data. */
export function vueDriver(use: (id: number) => Composed): Driver<[EffectScope, Composed]> {
  return {
    open(id) {
      const scope = effectScope()
      const composed = app.runWithContext(() =>
        scope.run(() => {
          const made = use(id)
          watch(made.data, hear)
          return made
        }),
      )
      return [scope, composed!]
    },
    refresh: ([, composed]) => composed.refresh(),
    close([scope, composed]) {
      scope.stop()
      composed.release?.()
    },
  }
}
