import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

export type Answer = (response: ServerResponse) => void

/**
 * Starts a loopback server for the running test. It gives the answers in turn, and repeats the last.
 * Each request is noted with the time it came, and whether its connection has closed since.
 */
export async function serve(...answers: Answer[]) {
  const requests: { at: number; closed: boolean }[] = []
  const server = createServer(({ socket }, response) => {
    const answer = answers[requests.length] ?? answers.at(-1)!
    const request = { at: Date.now(), closed: false }
    requests.push(request)
    socket.once('close', () => (request.closed = true))
    answer(response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/books`, requests }
}

/** A whole answer, with its length. */
export function reply(status: number, body: string | Uint8Array = '', headers = {}): Answer {
  const usual = { 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) }
  return (response) => response.writeHead(status, { ...usual, ...headers }).end(body)
}

/** The start of a body whose end never comes. */
export const endless: Answer = (response) => {
  response.writeHead(200, { 'content-type': 'application/json' }).write('[1,')
}
