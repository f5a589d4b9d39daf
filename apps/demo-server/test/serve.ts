import type { Server } from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { createApp } from '../src/app.js'
import { listen } from '../src/http/listen.js'

/** Starts the real server for one test, with the landing page's source as its only site. */
export async function serve(port = 0): Promise<{ server: Server; url: string }> {
  const site = fileURLToPath(new URL('../landing', import.meta.url))
  const started = await listen(createApp({ '/': site }), port)
  onTestFinished(() => {
    started.server.close()
    started.server.closeAllConnections()
  })
  return started
}

/** A client that keeps its cookie, as a browser does, and starts with no delays. */
export async function visit(url: string) {
  const cookie = (await fetch(url)).headers.getSetCookie()[0]!.split(';')[0]!
  const request = (method: string, path: string, body?: unknown) =>
    fetch(`${url}/api${path}`, {
      method,
      headers: { cookie, 'content-type': 'application/json' },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    })
  await request('PATCH', '/network', { latency: 0, jitter: 0 })
  return {
    request,
    get: async (path: string) => (await request('GET', path)).json(),
    status: async (path: string) => (await request('GET', path)).status,
  }
}

/** Sends text that `fetch` would mend or refuse, and gives the whole answer. */
export function sendRaw(url: string, head: string): Promise<string> {
  const { hostname, port } = new URL(url)
  const socket = connect(Number(port), hostname)
  socket.write(`${head}\r\nHost: ${hostname}\r\nConnection: close\r\n\r\n`)
  return text(socket)
}
