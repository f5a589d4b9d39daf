import type { Edit, ResourceControls, StateSource } from '@tidemark/core'
import { toLoader } from './observable-loader.js'
import { toObservable } from './to-observable.js'

type Editable = StateSource<unknown, unknown> &
  Pick<ResourceControls<unknown, unknown, unknown>, 'mutate'>

/** What the user holds for a core resource or view: `state$`, and controls that know Observables. */
export function toHandle(source: Editable): object {
  const { state: _state, peek: _peek, subscribe: _subscribe, ...controls } = source
  return {
    ...controls,
    state$: toObservable(source),
    mutate: (edit: Edit<unknown, unknown, unknown>) =>
      controls.mutate({ ...edit, send: toLoader(edit?.send) as typeof edit.send }),
  }
}
