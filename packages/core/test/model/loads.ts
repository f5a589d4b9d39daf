import { equals, type LoaderContext, type StreamContext } from '../../src/index.js'
import { errorFor } from './options.js'
import type { Load } from './read-rules.js'
import type { Roll } from './scenario.js'
import { keyOf, toData, type Key } from './server.js'
import type { World } from './world.js'

/** A load as the server sees it. It can go on, and be answered, long after it was aborted. */
export interface Request extends Load {
  readonly name: string
  readonly key: Key
  readonly context: StreamContext<string>
  /** What the server read when the request arrived. */
  data?: string
  signal?: AbortSignal
  answer?: { resolve(data: string): void; reject(error: Error): void } | undefined
}

export function loaderFor(world: World) {
  return (input: number | undefined, context: LoaderContext) => {
    const { rules, requests } = world
    const request: Request = {
      name: `load${requests.length}`,
      key: keyOf(input),
      context: context as StreamContext<string>,
      fate: 'running',
    }
    world.note(`the loader is called with ${input}: ${request.name}`)
    world.demand(!world.depth, 'The loader was called synchronously')
    world.demand(!rules.shown.length, 'A load overlaps a write')
    world.demand(rules.mayLoad, 'The loader was called with no load due')
    world.demand(request.key === rules.current?.key, 'The loader got the wrong input')
    rules.start(request)
    if (requests.push(request) % 3) readSignal(world, request)

    if (world.loaderThrows) {
      world.loaderThrows = false
      // The throw takes some microtasks to pass the plugins, and the rules cannot tell whether a
      // call from a send that leaves meanwhile comes before it or after.
      world.armed.send.length = 0
      throw fail(world, request, new Error(`${request.name} threw`))
    }
    world.callBackIn('loader')
    return new Promise<string>((resolve, reject) => (request.answer = { resolve, reject }))
  }
}

export function readSignal(world: World, request: Request) {
  if (request.signal) return
  request.signal = request.context.signal
  request.signal.addEventListener('abort', () => {
    const { rules, armed, resource } = world
    if (!armed.abort.length) return
    // The abort may come before its state is out, and a call from here then overtakes that state.
    if (!equals(resource.state, rules.state)) {
      rules.history.pop()
      rules.state = resource.state
    }
    world.callBackIn('abort')
    rules.show()
  })
}

function fail(world: World, request: Request, thrown: Error) {
  if (request.fate === 'running') world.excused = true
  world.rules.end(request, { error: errorFor(world.setup, thrown) })
  world.rules.show()
  return thrown
}

function read({ server }: World, request: Request, origin = request.name) {
  return (request.data = toData(request.key, origin, server.list(request.key)))
}

/** What can happen to a request that has no answer yet. */
export const loadEvents = {
  read: (world: World, request: Request) => read(world, request),
  readSignal,

  answer(world: World, request: Request) {
    const data = request.data ?? read(world, request)
    if (request.fate === 'running') world.excused = false
    world.rules.end(request, { data })
    world.rules.show()
    request.answer!.resolve(data)
    request.answer = undefined
  },

  fail(world: World, request: Request, roll: Roll) {
    const thrown = new Error(`${request.name} failed`)
    if (roll(2)) thrown.name = 'AbortError'
    request.answer!.reject(fail(world, request, thrown))
    request.answer = undefined
    world.loaderThrows = roll(4) === 3
  },

  progress({ rules }: World, request: Request, roll: Roll) {
    request.progress = { loaded: roll(3), ...(roll(2) && { total: 2 }) }
    rules.show()
    request.context.progress({ ...request.progress })
  },

  emit(world: World, request: Request, roll: Roll) {
    const data = read(world, request, `${request.name}.${roll(2)}`)
    world.rules.emit(request, data)
    world.rules.show()
    request.context.emit(data)
  },
}
