import { vi } from 'vitest'
import { acts } from './acts.js'
import { checkRest, checkState, checkStep, checkTick } from './checks.js'
import { loadEvents, readSignal } from './loads.js'
import { roller, type Act, type Event, type Roll, type Step } from './scenario.js'
import { unwatch, watch } from './watchers.js'
import type { World } from './world.js'
import { inFlight, writeEvents } from './writes.js'

/** More turns than an answer takes through the plugins, and the load that may follow it. */
const MICROTASK_TURNS = 30

export async function letMicrotasksRun() {
  for (let turn = 0; turn < MICROTASK_TURNS; turn++) await Promise.resolve()
}

/** Plays a scenario, lets it come to rest, and throws with its trace at the first fault. */
export async function play(world: World, steps: Step[], controllers: { count: number }) {
  const { armed, requests } = world
  controllers.count = 0
  vi.clearAllTimers()

  function check() {
    checkStep(world, controllers.count)
    if (!world.faults.length) return
    throw new Error([...new Set(world.faults), '', ...world.trace].join('\n'))
  }

  async function tick() {
    await letMicrotasksRun()
    checkTick(world)
    check()
    const finished = world.watchers.filter(({ beside, left }) => beside?.due && !left)
    for (const watcher of finished) unwatch(world, watcher)
    if (finished.length) await tick()
  }

  async function event(kind: Event, roll: Roll) {
    await tick()
    world.note('(tick)')
    if (happen(world, kind, roll)) await tick()
  }

  // The first listener never leaves, so that no state goes unheard.
  watch(world, true, () => world.callBackIn('listener'))
  for (const { kind, dice, hook } of steps) {
    if (!(kind in acts)) await event(kind as Event, roller(dice))
    else if (hook) armed[hook].push(() => act(world, kind, roller(dice)))
    else act(world, kind as Act, roller(dice))
    check()
  }

  world.note('(coming to rest)')
  for (const waiting of Object.values(armed)) waiting.length = 0
  world.loaderThrows = false
  act(world, 'watch', roller(0))
  await tick()
  while (inFlight(world).length || requests.some(({ answer }) => answer)) {
    const kind = inFlight(world).length ? 'reply' : 'answer'
    happen(world, kind, roller(world.trace.length))
    await tick()
  }
  for (const request of requests) readSignal(world, request)
  checkRest(world)
  check()
}

function act(world: World, kind: Act, roll: Roll) {
  world.note(kind)
  world.depth++
  acts[kind](world, roll)
  world.depth--
  checkState(world)
}

/** Lets the event befall one of the requests or sends that are open, if there is one. */
function happen(world: World, kind: Event, roll: Roll) {
  if (kind === 'tick') return false
  if (kind === 'arrive' || kind === 'reply' || kind === 'refuse') {
    const open = inFlight(world)
    const send = open[roll(open.length || 1)]
    if (send) world.note(`${kind} ${send.write.name}`)
    if (send) writeEvents[kind](world, send)
    return !!send
  }
  const open = world.requests.filter(({ answer }) => answer)
  const request = roll(2) ? open[roll(open.length || 1)] : open.at(-1)
  if (request) world.note(`${kind} ${request.name}`)
  if (request) loadEvents[kind](world, request, roll)
  return !!request
}
