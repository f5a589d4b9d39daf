import { setTimeout as sleep } from 'node:timers/promises'
import type { RequestHandler, Response } from 'express'
import { Refusal } from './http/refusal.js'

/**
 * Delays a request, and perhaps fails it or loses its reply, as its browser's network panel asks.
 * A `background` request leaves "fail the next request" for the click that it was meant for.
 */
export function faults({ background }: { background: boolean }): RequestHandler {
  return async ({ method }, response, next) => {
    const { latency, jitter, failureRate } = response.locals.session.network
    // Settled on arrival, so that "next" means the next to arrive whatever the jitter.
    const fails = (!background && spend('failNext', response)) || Math.random() * 100 < failureRate
    if (!fails && method !== 'GET' && spend('loseNextReply', response)) loseReply(response)
    await sleep(latency + Math.random() * jitter)
    if (fails) throw new Refusal(503, 'The network panel asked for this failure.')
    next()
  }
}

/** Whether a fault was set. If so, it is spent on this response, whose header tells the panel. */
function spend(fault: 'failNext' | 'loseNextReply', response: Response): boolean {
  const { session } = response.locals
  if (!session.network[fault]) return false
  session.network = { ...session.network, [fault]: false }
  response.set('Spent-Fault', fault)
  return true
}

// The head still goes out: a browser that hears nothing at all on a reused connection sends the
// request again by itself.
function loseReply(response: Response): void {
  response.json = () => {
    response.flushHeaders()
    response.socket?.end()
    return response
  }
}
