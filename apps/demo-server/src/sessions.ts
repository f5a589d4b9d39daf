import { randomUUID } from 'node:crypto'
import type { Network } from '@tidemark/demo-shared'
import { parse } from 'cookie'
import type { RequestHandler } from 'express'
import { Library } from './library/library.js'

const COOKIE = 'tidemark-demo'
const MOST_SESSIONS = 500

/** All that the server remembers of one browser. */
export interface Session {
  library: Library
  network: Network
  readers: number
}

declare global {
  namespace Express {
    interface Locals {
      session: Session
      /** As it was when the request arrived, so that a slow write never reaches the next visitor. */
      library: Library
    }
  }
}

/** Puts the browser's own session in `response.locals`, and forgets the longest unused. */
export function sessions(): RequestHandler {
  const byId = new Map<string, Session>()
  return (request, response, next) => {
    // An unknown id is kept, so that the requests of a page that outlived a restart stay together.
    let id = parse(request.headers.cookie ?? '')[COOKIE]
    if (!id) {
      id = randomUUID()
      response.cookie(COOKIE, id, { httpOnly: true, sameSite: 'lax' })
    }
    const session = byId.get(id) ?? newSession()
    byId.delete(id)
    byId.set(id, session)
    const [oldest] = byId.keys()
    if (oldest && byId.size > MOST_SESSIONS) byId.delete(oldest)
    response.locals.session = session
    response.locals.library = session.library
    next()
  }
}

function newSession(): Session {
  const network = {
    latency: 400,
    jitter: 200,
    failureRate: 0,
    failNext: false,
    loseNextReply: false,
  }
  return { library: new Library(), network, readers: 24 }
}
