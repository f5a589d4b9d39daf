import {
  BehaviorSubject,
  catchError,
  from,
  map,
  of,
  scan,
  shareReplay,
  startWith,
  switchMap,
  type Subscription,
} from 'rxjs'
import { listenerWork } from '../harness/listener-work.js'
import { hearState, load, type Row } from '../harness/probe.js'
import { inputsWork, resourceWork } from '../harness/resource-work.js'

interface State {
  readonly status: 'loading' | 'success' | 'failure'
  readonly data?: Row | undefined
  readonly error?: unknown
}

/** The usual recipe: the latest load wins, a failure is a state, and subscribers share the data. */
function open(first: number): [BehaviorSubject<number>, Subscription] {
  const id$ = new BehaviorSubject(first)
  const state$ = id$.pipe(
    switchMap((id) =>
      from(load(id)).pipe(
        map((data): State => ({ status: 'success', data })),
        catchError((error: unknown) => of<State>({ status: 'failure', error })),
        startWith<State>({ status: 'loading' }),
      ),
    ),
    scan((last, next) => ({
      status: next.status,
      data: next.data ?? last.data,
      error: next.error,
    })),
    shareReplay({ bufferSize: 1, refCount: true }),
  )
  return [id$, state$.subscribe(hearState)]
}

export default {
  ...resourceWork({
    open,
    refresh: ([id$]) => id$.next(id$.value),
    close: ([, subscription]) => subscription.unsubscribe(),
  }),

  inputs: inputsWork((id) => {
    const [id$] = open(id)
    return { setInput: (next) => id$.next(next) }
  }),

  listeners: listenerWork(() => {
    const state$ = new BehaviorSubject({ status: 'success', data: 0 })
    return {
      subscribe: (listener) => state$.subscribe(listener),
      setData: (data) => state$.next({ status: 'success', data }),
    }
  }),
}
