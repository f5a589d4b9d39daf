import { randomInt } from 'node:crypto'
import { json, Router } from 'express'
import { faults } from './faults.js'
import { drip } from './http/drip.js'
import { Library } from './library/library.js'
import {
  draftBody,
  IdParams,
  NetworkBody,
  NoteBody,
  parse,
  SearchQuery,
  StarBody,
} from './schemas.js'

/** The routes under `/api`. */
export function api(): Router {
  const router = Router()
  router.use(json({ limit: '16kb' }), (_request, response, next) => {
    response.set('Cache-Control', 'no-store')
    next()
  })

  // The panels' own requests meet no faults, or a failure rate of 100% could not be undone.
  router.get('/network', (_request, response) => {
    response.json(response.locals.session.network)
  })
  router.patch('/network', (request, response) => {
    const { session } = response.locals
    session.network = { ...session.network, ...parse(NetworkBody, request.body) }
    response.json(session.network)
  })
  router.delete('/visitor', (_request, response) => {
    response.locals.session.library = new Library()
    response.json({})
  })

  router.get('/readers', faults({ background: true }), (_request, response) => {
    const { session } = response.locals
    session.readers = Math.max(2, session.readers + randomInt(-3, 4))
    response.json(session.readers)
  })

  router.use(faults({ background: false }))

  router.get('/books', (request, response) => {
    const { query, after } = parse(SearchQuery, request.query)
    response.json(response.locals.library.search(query, after))
  })
  router.post('/books', (request, response) => {
    const { library } = response.locals
    const schema = draftBody((title) => library.hasTitle(title))
    response.status(201).json(library.addBook(parse(schema, request.body, 422)))
  })
  router.get('/books/:id', (request, response) => {
    response.json(response.locals.library.book(parse(IdParams, request.params).id))
  })
  router.put('/books/:id/star', (request, response) => {
    const { id } = parse(IdParams, request.params)
    const { starred } = parse(StarBody, request.body)
    response.locals.library.setStar(id, starred)
    response.json({ starred })
  })
  router.post('/books/:id/notes', (request, response) => {
    const { id } = parse(IdParams, request.params)
    const { text } = parse(NoteBody, request.body)
    response.status(201).json(response.locals.library.addNote(id, text))
  })
  router.get('/stars', (_request, response) => {
    response.json(response.locals.library.starredIds())
  })
  router.get('/authors/:id', (request, response) => {
    response.json(response.locals.library.author(parse(IdParams, request.params).id))
  })
  router.get('/export', async (_request, response) => {
    const { library, session } = response.locals
    await drip(response, library.rows(), session.network.latency / 3)
  })
  return router
}
