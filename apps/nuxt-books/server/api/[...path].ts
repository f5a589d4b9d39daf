import { answer } from '@tidemark/books-shared/api'

export default defineEventHandler((event) => answer(toWebRequest(event)))
