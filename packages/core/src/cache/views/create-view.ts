import { DEFINITION } from '../../run/loader.js'
import type { AnyState } from '../../state/infer.js'
import { toTarget } from '../keys/target.js'
import type { Store } from '../store/store.js'
import type { ViewOptions } from '../view-types.js'
import { dispose, mutate, refresh, setData, settled, subscribe, updateData } from './controls.js'
import { View } from './view.js'

const READ_STATE = /* @__PURE__ */ Symbol()

/** What a user holds of a view. It is a class, since an object with a getter of its own is slow to make. */
class Handle {
  declare readonly [READ_STATE]: () => AnyState

  constructor(view: View) {
    this[READ_STATE] = () => view.current
    this.subscribe = subscribe.bind(view)
    this.peek = view.peek.bind(view)
    this.isRestored = view.isRestored.bind(view)
    this.refresh = refresh.bind(view)
    this.settled = settled.bind(view)
    this.setData = setData.bind(view)
    this.updateData = updateData.bind(view)
    this.mutate = mutate.bind(view)
    this.dispose = dispose.bind(view)
  }

  [member: string]: unknown

  get state(): AnyState {
    return this[READ_STATE]()
  }
}

/** The cache's `view`. */
export function createView(
  store: Store,
  query: unknown,
  options: ViewOptions<unknown, unknown, unknown> = {},
): object {
  const view = new View(store, toTarget(query), options)
  const pager = view.target[DEFINITION].pager
  return pager ? Object.assign(new Handle(view), pager.extend(view)) : new Handle(view)
}
