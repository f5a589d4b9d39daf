import { createTask, type Loader, type TaskControls, type TaskOptions } from '@tidemark/core'
import { useState } from 'react'
import { useNewest } from './use-newest.js'
import { useRemoteData } from './use-remote-data.js'
import type { StateParts } from './use-state-parts.js'

/** What `useTask` returns: the state, and controls whose identity is stable. */
export interface UseTaskReturn<A, E = Error, I = void>
  extends StateParts<A, E>, TaskControls<A, E, I> {}

/**
 * Work that runs only when you call `run`, with the newest render's function. A run goes on to its
 * end, and can be started, even if the component is gone.
 *
 * @example
 * const { run: save, busy, error } = useTask((todo: Todo) => saveTodo(todo), { concurrency: 'drop' })
 */
export function useTask<A, E = Error, I = void, F = never>(
  loader: Loader<I, A, F>,
  options?: TaskOptions<E>,
): UseTaskReturn<A, E | F, I> {
  const newestLoader = useNewest(loader)
  const newestCatch = useNewest(options?.catch)
  const [task] = useState(() => createTask(newestLoader, { ...options, catch: newestCatch }))
  return useRemoteData(task)
}
