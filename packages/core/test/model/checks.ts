import { isDeepStrictEqual as same } from 'node:util'
import { vi } from 'vitest'
import { isBusy } from '../../src/index.js'
import type { State } from './read-rules.js'
import { parseData } from './server.js'
import type { World } from './world.js'
import { ANY_ERROR } from './writes.js'

/** Holds for any state that anybody sees, whatever the rules expect. */
export function checkData(world: World, { data }: State) {
  if (data === undefined) return
  const { edits } = parseData(data)
  const failed = world.sends.some(
    ({ write }) => write.stage === 'failed' && edits.includes(write.name),
  )
  world.demand(!failed, 'A failed edit shows', { data })
  world.demand(new Set(edits).size === edits.length, 'An edit shows twice', { data })
}

/** Holds when any call returns, also one made from inside the engine. */
export function checkState(world: World) {
  const { state } = world.resource
  const { current, state: due } = world.rules
  checkData(world, state)
  if (current && state.data && !state.placeholder) {
    const own = parseData(state.data).key === String(current.key)
    world.demand(own, 'The data of another input shows unmarked', { state })
  }
  world.demand(same(state, due), 'The state is wrong', { state, due })
}

/** Holds whenever the engine is off the stack. */
export function checkStep(world: World, controllersMade: number) {
  const { rules, requests, setup } = world
  checkState(world)
  for (const { at, left, told } of world.watchers) {
    world.demand(left || at === rules.history.length - 1, 'A listener missed a state')
    world.demand(left || !!told === rules.disposed, 'A listener was not told of the disposal')
  }
  for (const { name, signal, fate } of requests) {
    const right = !signal || signal.aborted === (fate === 'aborted')
    world.demand(right, `The signal of ${name} is wrong for a load that is ${fate}`)
  }
  for (const write of rules.unsettled) {
    world.demand(write.stage !== 'waiting' || !rules.maySend(write), 'A send has not left')
  }
  const follows = rules.watchers && setup.input !== 'none' ? 1 : 0
  world.demand(
    world.input.listeners.size === follows,
    'It must follow its input just while watched',
  )
  const signalsRead = requests.filter(({ signal }) => signal).length
  world.demand(controllersMade <= signalsRead, 'An AbortController was made for nobody')
}

/** Holds once the microtasks have run. */
export function checkTick(world: World) {
  const { rules } = world
  world.demand(!rules.mayLoad, 'A load that is due has not started')
  world.demand(rules.wanted || !vi.getTimerCount(), 'A timer outlives the last watcher')
  for (const promise of world.promises) {
    if (promise.checked) continue
    const {
      name,
      caller: { due },
      gave,
    } = promise
    promise.checked = !!gave
    const right =
      due?.error === ANY_ERROR ? (gave as State | undefined)?.status === 'failure' : same(gave, due)
    world.demand(right, `The promise of ${name} is wrong`, { gave, due })
  }
}

/** Holds once a watched resource has had an answer to all that it sent. */
export function checkRest(world: World) {
  const { rules, server, resource, promises, sends } = world
  const { state } = resource
  world.demand(rules.onCall || !isBusy(state), 'It is still busy', { state })
  world.demand(
    promises.every(({ gave }) => gave),
    'A promise hangs',
  )
  world.demand(
    sends.every(({ write }) => write.stage === 'saved' || write.stage === 'failed'),
    'A send was lost',
  )
  // A live feed is trusted to push what changes, and this server's does so only by chance.
  const fed = rules.setup.live && world.requests.some(({ streamed }) => streamed)
  if (rules.current && state.data && !state.placeholder && !world.excused && !fed) {
    const [screen, held] = [parseData(state.data).items, server.list(rules.current.key)]
    world.demand(same(screen, held), 'The screen differs from the server', { screen, held })
  }
}
