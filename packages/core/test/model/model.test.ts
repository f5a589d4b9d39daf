import fc from 'fast-check'
import { expect, test } from 'vitest'
import { uncaughtDuring, useFakeClock } from '../clock.js'
import { countControllers } from '../controllers.js'
import { withSomeGuesses } from './guesses.js'
import { letMicrotasksRun, play } from './play.js'
import { scenarios, type Step } from './scenario.js'
import { World } from './world.js'

// For a longer search: MODEL_RUNS=100000 MODEL_SEED=2 npx vitest run --project core test/model
const numRuns = Number(process.env.MODEL_RUNS ?? 1000)
const seed = Number(process.env.MODEL_SEED ?? 1)

useFakeClock()

test.each([
  ['a resource keeps its promises in any interleaving of calls, answers and watchers', false],
  ['edits keep their rules against a server that writes on arrival and answers late', true],
])('%s', { timeout: numRuns * 60 }, async (_, withEdits) => {
  const controllers = countControllers()
  let listenerThrows = 0
  const property = fc.asyncProperty(scenarios(withEdits), async ({ setup, steps }) => {
    await withSomeGuesses(async (guess) => {
      const world = new World(setup, guess)
      try {
        await play(world, steps, controllers)
      } finally {
        await letMicrotasksRun()
        listenerThrows += world.listenerThrows
      }
    })
  })

  const uncaught = await uncaughtDuring(() =>
    fc.assert(property, { seed, numRuns, unbiased: true, includeErrorInReport: true }),
  )

  expect(uncaught.filter((error) => !String(error).startsWith('listener error'))).toEqual([])
  expect(uncaught.length).toBe(listenerThrows)
})

test('edits keep their rules at the limit of 1,000, which no random scenario reaches', async () => {
  const { setup } = fc.sample(scenarios(true), { seed, numRuns: 1 })[0]!
  const edits = (count: number) => Array<Step>(count).fill({ kind: 'mutate', dice: 0 })
  const steps: Step[] = [...edits(1002), { kind: 'reply', dice: 0 }, ...edits(2)]
  const world = new World({ ...setup, initial: undefined }, () => false)
  await play(world, steps, countControllers())
  expect(world.sends.length).toBe(1001)
})
