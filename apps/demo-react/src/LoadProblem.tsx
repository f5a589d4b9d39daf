import { isBusy, type RemoteData } from '@tidemark/core'
import { explain } from '@tidemark/demo-shared'
import type { ReactNode } from 'react'

interface Props {
  state: RemoteData<unknown>
  onRetry: () => unknown
}

/** A state keeps its error while it is tried again, so this does not flicker. */
export function LoadProblem({ state, onRetry }: Props): ReactNode {
  if (!state.error) return null
  return (
    <div className="problem">
      <p role="alert">{explain(state.error)}</p>
      <button onClick={onRetry}>{isBusy(state) ? 'Trying…' : 'Try again'}</button>
    </div>
  )
}
