import { setTimeout as sleep } from 'node:timers/promises'
import type { RequestHandler } from 'express'
import { Refusal } from './http/refusal.js'

/**
 * Delays a request, and perhaps fails it, as its browser's network panel asks. A `background`
 * request leaves "fail the next request" for the click that it was meant for.
 */
export function faults({ background }: { background: boolean }): RequestHandler {
  return async (_request, response, next) => {
    const { session } = response.locals
    const { latency, jitter, failureRate, failNext } = session.network
    // Settled on arrival, so that "next" means the next to arrive whatever the jitter.
    const chosen = failNext && !background
    if (chosen) session.network = { ...session.network, failNext: false }
    await sleep(latency + Math.random() * jitter)
    if (chosen || Math.random() * 100 < failureRate) {
      throw new Refusal(503, 'The network panel asked for this failure.')
    }
    next()
  }
}
