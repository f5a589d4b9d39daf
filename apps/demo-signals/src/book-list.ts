import { signal } from '@preact/signals-core'
import { debounceInput, isLoading, isNotAsked, markSlow, rollback } from '@tidemark/core'
import { isNearEnd, queries } from '@tidemark/demo-shared'
import { bookItems, loadProblem, spinner } from '@tidemark/demo-shared/views'
import { pagedQuery } from '@tidemark/signals'
import { html, type TemplateResult } from 'lit-html'
import { keyed } from 'lit-html/directives/keyed.js'
import { cache, selectedId } from './state.js'
import { watch } from './watch.js'

const search = signal('')
const { state, data, busy, refresh, more, loadMore } = pagedQuery(queries.books, {
  cache,
  input: search,
  keepPrevious: true,
  use: [debounceInput(250), markSlow()],
})

// A page that failed waits for "Try again", not for the next scroll.
function onScroll(event: Event): void {
  if (isNearEnd(event) && isNotAsked(more.value)) void loadMore()
}

/** The search box and its results, which grow as they scroll. */
export const bookList = watch(
  () => html`
    <section class="card" aria-label="Books" aria-busy=${busy.value}>
      ${spinner(state.value)}
      <div class="row">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search titles and authors"
          @input=${({ target }: { target: HTMLInputElement }) => (search.value = target.value)}
        />
        <button @click=${refresh}>Refresh</button>
      </div>
      <!-- An optimistic state has no error. The confirmed one under it may. -->
      ${loadProblem(rollback(state.value), refresh)}
      <!-- The key starts each search at the top. -->
      ${keyed(search.value, results())} ${loadProblem(more.value, loadMore)}
      <footer>
        <p class="muted" role="status">
          ${data.value && `${data.value.items.length} of ${data.value.total}`}
        </p>
        <button aria-disabled=${!data.value?.hasMore} @click=${loadMore}>
          ${isLoading(more.value) ? 'Loading…' : 'Load more'}
        </button>
      </footer>
    </section>
  `,
)

function results(): TemplateResult {
  const selection = {
    selectedId: selectedId.value,
    select: (id: number) => (selectedId.value = id),
  }
  return html`<div class="results" @scroll=${onScroll}>
    ${bookItems(cache, state.value, selection)}
  </div>`
}
