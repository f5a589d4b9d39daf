// Plays random scenarios against a simulated server. MODEL_RUNS and MODEL_SEED choose how many, and which.
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { acts, type Pick } from './acts.js'
import { checkEnd, checkStep } from './checks.js'
import { World } from './world.js'

const RUNS = Number(process.env.MODEL_RUNS ?? 1500)
const FIRST_SEED = Number(process.env.MODEL_SEED ?? 1) * 1_000_000

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }))
afterEach(() => void vi.useRealTimers())

function seeded(seed: number): Pick {
  let state = Math.imul(seed, 0x9e3779b1)
  return (count) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
}

/** Lets every microtask run. */
const rest = () => new Promise((resolve) => process.nextTick(resolve))

/** Plays up to `steps` acts, and gives the faults with the story that led to them, if there are any. */
async function play(seed: number, steps: number): Promise<string[] | undefined> {
  const pick = seeded(seed)
  const world = new World([0, 5000, Infinity][pick(3)]!, [0, 5000, Infinity][pick(3)]!)
  const story = [`seed ${seed}`]
  // Ids count from 1. A write is over for the checks before any view hears of its end.
  world.cache.subscribe((event) => {
    if (event.type === 'written') world.writes[event.id - 1]!.ended = true
  })
  for (let step = 0; step < steps && !world.faults.length; step++) {
    story.push(acts[pick(acts.length)]!(world, pick))
    if (pick(4)) await rest()
    else story.push('  and in the same tick')
    checkStep(world)
  }
  await rest()
  for (let turns = 0; world.server.open.length && !world.faults.length; turns++) {
    world.demand(turns < 1000, 'the requests never end')
    world.server.open[0]!.advance(false)
    await rest()
    checkStep(world)
  }
  if (!world.faults.length) checkEnd(world)
  vi.clearAllTimers()
  return world.faults.length ? [...story, ...world.faults] : undefined
}

it('keeps its promises in every scenario', { timeout: 3_600_000 }, async () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
    if (!(await play(seed, 60))) continue
    let shortest: string[] | undefined
    for (let steps = 1; !shortest; steps++) shortest = await play(seed, steps)
    expect.fail(shortest.join('\n'))
  }
})
