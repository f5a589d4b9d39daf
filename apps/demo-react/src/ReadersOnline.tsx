import { match, pollEvery, retryOnError } from '@tidemark/core'
import { api } from '@tidemark/demo-shared'
import { trace } from '@tidemark/devtools'
import { useResource } from '@tidemark/react'
import type { ReactElement } from 'react'

export function ReadersOnline(): ReactElement {
  const { state } = useResource(api.countReaders, {
    use: [pollEvery(4000), retryOnError(), trace('readers')],
  })
  const label = match(state, {
    success: (count) => `${count} readers online`,
    failure: () => 'Could not count the readers',
    otherwise: () => 'Counting readers…',
  })
  return (
    <p className="readers" data-status={state.status}>
      {label} {state.attempt && <strong>attempt {state.attempt}</strong>}
    </p>
  )
}
