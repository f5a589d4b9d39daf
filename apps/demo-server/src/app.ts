import express, { type Express } from 'express'
import { api } from './api.js'
import { checkPath } from './http/check-path.js'
import { answerError, Refusal } from './http/refusal.js'
import { sessions } from './sessions.js'

/** The API, and the folders in `sites`, each served under the path that is its key. */
export function createApp(sites: Record<string, string>): Express {
  const app = express()
  // Pages get the cookie too, so that an app's first requests, sent at once, share one session.
  app.use(checkPath, sessions())
  app.use('/api', api())
  for (const [path, folder] of Object.entries(sites)) app.use(path, express.static(folder))
  app.use(({ method, path }) => {
    throw new Refusal(404, `Nothing answers ${method} ${path}.`)
  })
  app.use(answerError)
  return app
}
