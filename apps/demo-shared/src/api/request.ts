/** Sends a `fault` event for each request on which the server spent a fault that was set for it. */
export const faults = new EventTarget()

/** `fetch`, for a path of the demo's API. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(`/api${path}`, init)
  if (response.headers.has('spent-fault')) faults.dispatchEvent(new Event('fault'))
  return response
}

/** A request with a JSON body. */
export function send(method: string, path: string, body: unknown): Promise<Response> {
  const headers = { 'content-type': 'application/json' }
  return request(path, { method, headers, body: JSON.stringify(body) })
}
