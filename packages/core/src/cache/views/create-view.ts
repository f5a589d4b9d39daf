import { DEFINITION } from '../../run/loader.js'
import type { AnyState } from '../../state/infer.js'
import { toTarget } from '../keys/target.js'
import type { Store } from '../store/store.js'
import type { ViewOptions } from '../view-types.js'
import { dispose, mutate, refresh, setData, settled, subscribe, updateData } from './controls.js'
import { View } from './view.js'

/** The cache's `view`. */
export function createView(
  store: Store,
  query: unknown,
  options: ViewOptions<unknown, unknown, unknown> = {},
): object {
  const view = new View(store, toTarget(query), options)
  const handle = {
    get state(): AnyState {
      return view.current
    },
    subscribe: subscribe.bind(view),
    peek: view.peek.bind(view),
    isRestored: view.isRestored.bind(view),
    refresh: refresh.bind(view),
    settled: settled.bind(view),
    setData: setData.bind(view),
    updateData: updateData.bind(view),
    mutate: mutate.bind(view),
    dispose: dispose.bind(view),
  }
  return Object.assign(handle, view.target[DEFINITION].pager?.extend(view))
}
