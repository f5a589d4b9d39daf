import type { Book } from './queries.js'

const TITLES = ['Emma', 'Persuasion', '</script><img src=x onerror=alert(1)>']

/** What the server knows of one visitor. */
interface Shelf {
  readonly books: Book[]
  /** The paths that were asked for, which the browser tests count. */
  readonly requests: string[]
}

const shelves = new Map<string, Shelf>()

function shelfOf(request: Request): Shelf {
  const reader = /\bvisitor=([\w-]+)/.exec(request.headers.get('cookie') ?? '')?.[1] ?? 'guest'
  const shelf = shelves.get(reader) ?? {
    books: TITLES.map((title, at) => ({ id: at + 1, title, starred: false, reader })),
    requests: [],
  }
  shelves.set(reader, shelf)
  return shelf
}

/** Answers a request under `/api`, for the visitor that its cookie names. */
export async function answer(request: Request): Promise<Response> {
  const { books, requests } = shelfOf(request)
  const { pathname } = new URL(request.url)
  if (pathname === '/api/requests') return Response.json(requests)
  requests.push(`${request.method} ${pathname}`)
  // Long enough for concurrent requests to overlap.
  await new Promise((resolve) => setTimeout(resolve, 20))
  if (pathname === '/api/books') return Response.json(books)

  const at = books.findIndex(({ id }) => pathname === `/api/books/${id}`)
  const book = books[at]
  if (!book) return Response.json({ reason: 'No such book' }, { status: 404 })
  if (request.method === 'PUT') {
    const change = (await request.json().catch(() => null)) as Partial<Book> | null
    if (!change) return Response.json({ reason: 'Expected JSON' }, { status: 400 })
    const { title = book.title, starred = book.starred } = change
    books[at] = { ...book, title, starred }
  }
  return Response.json(books[at])
}
