import { queries } from '@tidemark/demo-shared'
import { query } from '@tidemark/rxjs'
import { html } from 'lit-html'
import { map } from 'rxjs'
import { cache } from './state.js'

/** How many books have a star. */
export const starCount$ = query(queries.stars, { cache }).state$.pipe(
  map(({ data }) => html`<p class="star-count">${data?.length ?? '…'} starred</p>`),
)
