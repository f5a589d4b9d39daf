import { demand } from '../checks/demand.js'
import type { Loader, LoaderContext } from '../run/loader.js'
import { TypedFailure } from '../run/to-failure.js'
import type { Result } from '../state/types.js'
import { standIn } from './stand-in.js'

/**
 * A loader from a function that returns a `Result`. Its failures skip `catch`, keep their type and
 * are not retried by default; what it throws goes through `catch` as usual.
 *
 * @example
 * const signUp = createTask(fromResult((name: string) => (name ? success(name) : failure('no-name'))))
 */
export function fromResult<
  R extends Result<unknown, unknown>,
  I = void,
  C extends LoaderContext = LoaderContext,
>(
  fn: (input: I, context: C) => R | PromiseLike<R>,
): Loader<
  I,
  Extract<R, { status: 'success' }>['data'],
  Extract<R, { status: 'failure' }>['error'],
  C
> {
  return standIn(fn, async (input: I, context: C) => {
    const result: Result<unknown, unknown> | undefined = await fn(input, context)
    if (result?.status === 'failure') {
      throw new TypedFailure('The loader returned a failure', { cause: result.error })
    }
    demand(result?.status === 'success', 'a success or a failure for fromResult', result)
    return result.data
  })
}
