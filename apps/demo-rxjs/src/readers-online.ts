import { match, pollEvery, retryOnError } from '@tidemark/core'
import { api } from '@tidemark/demo-shared'
import { trace } from '@tidemark/devtools'
import { resource } from '@tidemark/rxjs'
import { html } from 'lit-html'
import { map } from 'rxjs'

const readers = resource(api.countReaders, {
  use: [pollEvery(4000), retryOnError(), trace('readers')],
})

/** A count that keeps itself fresh, and shows its retries. */
export const readersOnline$ = readers.state$.pipe(
  map(
    (state) => html`
      <p class="readers" data-status=${state.status}>
        ${match(state, {
          success: (count) => `${count} readers online`,
          failure: () => 'Could not count the readers',
          otherwise: () => 'Counting readers…',
        })}
        ${state.attempt && html`<strong>attempt ${state.attempt}</strong>`}
      </p>
    `,
  ),
)
