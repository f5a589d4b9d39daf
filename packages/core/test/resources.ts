import { manualLoader, record } from '@tidemark/testing'
import { createResource, type ResourceOptions } from '../src/index.js'
import { pass } from './clock.js'
import { handInput } from './input.js'

type Options = ResourceOptions<string, unknown, number>

/** A resource that nobody watches yet, whose input is 1 and whose loads the test answers. */
export function unwatched(options: Options = {}) {
  const input = handInput(1)
  const loader = manualLoader<number, string>()
  const resource = createResource(loader, { ...options, input })
  const inputs = () => loader.calls.map((call) => call.input)
  return { input, loader, resource, inputs }
}

/** The same with a watcher, once the first load has had the time to start. */
export async function watched(options: Options = {}) {
  const parts = unwatched(options)
  const heard = record(parts.resource)
  await pass()
  return { ...parts, heard }
}

/** The same once the first load has given `'one'`. */
export async function loaded(options: Options = {}) {
  const parts = await watched(options)
  await parts.loader.resolve(0, 'one')
  return parts
}

/** An edit that appends `+name`, and whose send the test answers. */
export function adding(name: string) {
  return { update: (data: string) => `${data}+${name}`, send: manualLoader<number, string>() }
}

/** What a promise has given by the time that the microtasks have run. */
export function soFar<T>(promise: Promise<T>) {
  return Promise.race([promise, pass().then(() => 'pending' as const)])
}
