import {
  createResource,
  isBusy,
  type Loader,
  type RemoteData,
  type ResourceOptions,
} from '@tidemark/core'
import { concat, ignoreElements, NEVER, Observable, skip, tap, type OperatorFunction } from 'rxjs'
import { toLoader, type AnyRxLoader } from './observable-loader.js'
import { toObservable } from './to-observable.js'

/** The options of `switchLoad`: a resource's, less `input` and `manual`, as the source decides those. */
export interface SwitchLoadOptions<A, E = Error, I = void, F = never> extends Omit<
  ResourceOptions<A, E, I, F>,
  'input' | 'manual'
> {}

/**
 * Turns inputs into states. Every emission loads, `undefined` and repeats too, and the latest wins.
 * A failed load does not end the stream, which completes once the source and the last load have.
 *
 * @example
 * const user$ = userId$.pipe(switchLoad((id, { signal }) => fetchUser(id, { signal })))
 */
export function switchLoad<I, A, E = Error, F = never>(
  loader: AnyRxLoader<I, A, F>,
  options?: SwitchLoadOptions<A, E, I, F>,
): OperatorFunction<I, RemoteData<A, E | F>>
export function switchLoad(
  loader: AnyRxLoader<unknown, unknown, unknown>,
  options?: object,
): OperatorFunction<unknown, RemoteData<unknown, unknown>> {
  const call = toLoader(loader)
  const settings: ResourceOptions<unknown, unknown, unknown, unknown> = {
    ...options,
    input: undefined,
    manual: true,
  }
  // Made only so that a wrong loader or plugin throws here, where it was given.
  createResource(call, settings)

  return (inputs) =>
    new Observable((subscriber) => {
      let inputsEnded = false
      /** The loader's latest call, until it resolves: a stream goes on after its first success. */
      let open: Promise<unknown> | undefined

      const tracked: Loader<unknown, unknown, unknown> = (input, context) => {
        const answer = (open = Promise.resolve(call(input, context)))
        answer.then(
          () => {
            if (open === answer) open = undefined
            queueMicrotask(endIfDone)
          },
          // After a rejection the state tells: a failure is the end, a retry keeps it busy.
          () => {},
        )
        return answer
      }
      const resource = createResource(tracked, settings)

      function endIfDone(): void {
        const { state } = resource
        const running = isBusy(state) || (state.status === 'success' && open)
        if (inputsEnded && !running) resource.dispose()
      }

      const states = toObservable(resource).pipe(skip(settings.initial ? 0 : 1))
      states.subscribe(subscriber)
      resource.subscribe(endIfDone, { passive: true })
      subscriber.add(resource.dispose)
      // Through operators, a source that is still emitting synchronously learns that we have left.
      const loads = inputs.pipe(
        tap({
          next: (input) => void resource.load(input),
          complete() {
            inputsEnded = true
            endIfDone()
          },
        }),
        ignoreElements(),
      )
      concat(loads, NEVER).subscribe(subscriber)
    })
}
