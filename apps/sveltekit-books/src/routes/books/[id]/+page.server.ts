import { book } from '@tidemark/books-shared'
import { preload } from '@tidemark/svelte'
import type { Actions, PageServerLoad } from './$types'

export const load: PageServerLoad = (event) => preload(event, book.at(Number(event.params.id)))

export const actions: Actions = {
  async default({ fetch, params, request }) {
    const body = JSON.stringify({ title: (await request.formData()).get('title') })
    await fetch(`/api/books/${params.id}`, { method: 'PUT', body })
  },
}
