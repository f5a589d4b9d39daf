import { queries } from '@tidemark/demo-shared'
import { query } from '@tidemark/signals'
import { html } from 'lit-html'
import { cache } from './state.js'
import { watch } from './watch.js'

const { data } = query(queries.stars, { cache })

/** How many books have a star. */
export const starCount = watch(
  () => html`<p class="star-count">${data.value?.length ?? '…'} starred</p>`,
)
