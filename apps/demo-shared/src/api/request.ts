/** Sends a `fault` event for each request that the server failed on purpose. */
export const faults = new EventTarget()

/** `fetch`, for a path of the demo's API. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(`/api${path}`, init)
  if (response.status === 503) faults.dispatchEvent(new Event('fault'))
  return response
}

/** A request with a JSON body. */
export function send(method: string, path: string, body: unknown): Promise<Response> {
  const headers = { 'content-type': 'application/json' }
  return request(path, { method, headers, body: JSON.stringify(body) })
}
