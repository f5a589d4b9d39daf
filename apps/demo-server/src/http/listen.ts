import { once } from 'node:events'
import { createServer, STATUS_CODES, type RequestListener, type Server } from 'node:http'
import type { Duplex } from 'node:stream'

const LOOPBACK = '127.0.0.1'
const DEFAULT_PORT = 4173

/** The port that the `PORT` variable asks for. */
export function readPort(text: string | undefined): number {
  if (!text) return DEFAULT_PORT
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new RangeError(
    `PORT must be a whole number up to 65535, or 0 for any free port, but it is "${text}".`,
  )
}

/** Serves on loopback only: at `port`, or at a free one when that is taken. */
export async function listen(
  app: RequestListener,
  port: number,
): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => {
    if (URL.canParse(request.url ?? '', `http://${LOOPBACK}`)) app(request, response)
    else refuseBrokenHttp(new Error(`${request.url} is not a URL.`), request.socket)
  })
  server.on('clientError', refuseBrokenHttp)
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && error.code === 'EADDRINUSE')) {
      throw new Error(`Cannot use port ${port}; choose another with PORT. ${String(error)}`)
    }
    await once(server.listen(0, LOOPBACK), 'listening')
  }
  const address = server.address()
  return { server, url: `http://${LOOPBACK}:${typeof address === 'object' ? address?.port : port}` }
}

// These requests never reach a route, and the stock answers to them give no reason.
function refuseBrokenHttp(error: NodeJS.ErrnoException, socket: Duplex): void {
  if (!socket.writable) return void socket.destroy()
  const status = error.code === 'HPE_HEADER_OVERFLOW' ? 431 : 400
  const body = JSON.stringify({ reason: error.message })
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ]
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`)
}
