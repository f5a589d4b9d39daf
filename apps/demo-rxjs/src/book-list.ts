import { debounceInput, isBusy, isLoading, isNotAsked, markSlow, rollback } from '@tidemark/core'
import { isNearEnd, queries } from '@tidemark/demo-shared'
import { bookItems, loadProblem, spinner } from '@tidemark/demo-shared/views'
import { pagedQuery } from '@tidemark/rxjs'
import { html } from 'lit-html'
import { keyed } from 'lit-html/directives/keyed.js'
import { BehaviorSubject, combineLatest, map } from 'rxjs'
import { cache, selectedId$ } from './state.js'

const search$ = new BehaviorSubject('')
const { state$, refresh, more$, loadMore } = pagedQuery(queries.books, {
  cache,
  input: search$,
  keepPrevious: true,
  use: [debounceInput(250), markSlow()],
})

const select = (id: number): void => selectedId$.next(id)

/** The search box and its results, which grow as they scroll. */
export const bookList$ = combineLatest([state$, more$, search$, selectedId$]).pipe(
  map(([state, more, search, selectedId]) => {
    // A page that failed waits for "Try again", not for the next scroll.
    function onScroll(event: Event): void {
      if (isNearEnd(event) && isNotAsked(more)) void loadMore()
    }

    const { data } = state
    const items = bookItems(cache, state, { selectedId, select })
    return html`
      <section class="card" aria-label="Books" aria-busy=${isBusy(state)}>
        ${spinner(state)}
        <div class="row">
          <input
            type="search"
            aria-label="Search"
            placeholder="Search titles and authors"
            @input=${({ target }: { target: HTMLInputElement }) => search$.next(target.value)}
          />
          <button @click=${refresh}>Refresh</button>
        </div>
        <!-- An optimistic state has no error. The confirmed one under it may. -->
        ${loadProblem(rollback(state), refresh)}
        <!-- The key starts each search at the top. -->
        ${keyed(search, html`<div class="results" @scroll=${onScroll}>${items}</div>`)}
        ${loadProblem(more, loadMore)}
        <footer>
          <p class="muted" role="status">${data && `${data.items.length} of ${data.total}`}</p>
          <button aria-disabled=${!data?.hasMore} @click=${loadMore}>
            ${isLoading(more) ? 'Loading…' : 'Load more'}
          </button>
        </footer>
      </section>
    `
  }),
)
