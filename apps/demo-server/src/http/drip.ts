import { setTimeout as sleep } from 'node:timers/promises'
import type { Response } from 'express'

const PIECES = 24

/** Sends JSON of a declared length in pieces, `pause` ms apart, so that it has progress to show. */
export async function drip(response: Response, value: unknown, pause: number): Promise<void> {
  const body = Buffer.from(JSON.stringify(value))
  const size = Math.ceil(body.length / PIECES)
  response.type('json').set('Content-Length', String(body.length))
  for (let sent = 0; sent < body.length && !response.destroyed; sent += size) {
    if (sent > 0) await sleep(pause)
    response.write(body.subarray(sent, sent + size))
  }
  response.end()
}
