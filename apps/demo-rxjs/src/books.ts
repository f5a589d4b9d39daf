import { debounceInput, isFailure } from '@tidemark/core'
import {
  api,
  explain,
  lane,
  sameSearch,
  toast,
  withStar,
  type BookRow,
} from '@tidemark/demo-shared'
import { resource } from '@tidemark/rxjs'
import { BehaviorSubject } from 'rxjs'

/** What the search box and the pager ask for. */
export const search$ = new BehaviorSubject({ query: '', page: 1 })

/** The page of books that answers the search. */
export const books = resource(api.searchBooks, {
  input: search$,
  sameInput: sameSearch,
  keepPrevious: true,
  use: [debounceInput(250)],
})
books.state$.subscribe(lane('books'))

/** Shows the star at once, and takes it back if the server refuses. */
export async function toggleStar({ id, title, starred }: BookRow): Promise<void> {
  const result = await books.mutate({
    update: (current) => withStar(current, id, !starred),
    send: () => api.setStar(id, !starred),
  })
  if (isFailure(result)) toast(`Could not save the star on “${title}”. ${explain(result.error)}`)
}
