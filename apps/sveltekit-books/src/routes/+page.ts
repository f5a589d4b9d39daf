import { books } from '@tidemark/books-shared'
import { preload } from '@tidemark/svelte'
import type { PageLoad } from './$types'

export const load: PageLoad = (event) => preload(event, books)
