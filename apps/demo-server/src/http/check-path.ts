import type { RequestHandler } from 'express'
import { Refusal } from './refusal.js'

/** Says why a path is refused, where the file server would only pass it by. */
export const checkPath: RequestHandler = ({ path }, _response, next) => {
  let decoded: string
  try {
    decoded = decodeURIComponent(path)
  } catch {
    throw new Refusal(400, `The path ${path} has a broken percent escape.`)
  }
  if (decoded.includes('\0')) throw new Refusal(400, `The path ${path} holds a null byte.`)
  if (decoded.split(/[/\\]/).includes('..')) {
    throw new Refusal(403, `The path ${path} climbs out of its folder.`)
  }
  next()
}
