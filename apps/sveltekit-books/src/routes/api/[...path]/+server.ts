import { answer } from '@tidemark/books-shared/api'
import type { RequestHandler } from './$types'

export const fallback: RequestHandler = ({ request }) => answer(request)
