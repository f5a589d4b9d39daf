import { notAsked } from '../../src/index.js'
import type { Caller } from './read-rules.js'
import type { Act, Roll } from './scenario.js'
import { keyOf, toData } from './server.js'
import { settled, unwatch, watch } from './watchers.js'
import type { World } from './world.js'
import { mutate } from './writes.js'

/** Tells the rules of a call, ahead of the resource, whose listeners will look at them. */
function foresee(world: World, effect: () => void) {
  if (world.rules.disposed) return
  world.catchUp()
  effect()
  world.rules.show()
}

function request(world: World, choose: () => void) {
  const caller: Caller = world.rules.disposed ? { due: notAsked() } : {}
  foresee(world, () => {
    choose()
    world.rules.ask(caller)
  })
  return caller
}

function someInput({ setup }: World, roll: Roll) {
  return roll(3) + (setup.sameInput ? roll(2) / 2 : 0)
}

function setQuietly(world: World, roll: Roll) {
  world.input.setQuietly(roll(6) === 5 ? undefined : someInput(world, roll))
  world.note(`the input is ${world.input.value}`)
  // An Observable has no value but those that it announces.
  if (world.setup.input === 'observable') world.input.announce()
}

/** All that a program can do to a resource without waiting. */
export const acts: Record<Act, (world: World, roll: Roll) => void> = {
  mutate,
  settled,
  setQuietly,
  announce: ({ input }) => input.announce(),

  setInput(world, roll) {
    setQuietly(world, roll)
    world.input.announce()
  },

  load(world, roll) {
    const input = someInput(world, roll)
    world.note(`with ${input}`)
    const caller = request(world, () => world.rules.turnTo(keyOf(input)))
    world.track('load', caller, () => world.resource.load(input))
  },

  refresh(world) {
    const caller = request(world, () => world.rules.recallInput())
    world.track('refresh', caller, world.resource.refresh)
  },

  cancel(world) {
    const { rules } = world
    foresee(world, () => {
      if (!rules.wanted && !rules.onCall) return
      world.excused ||= rules.due || !!rules.running
      rules.dropLoad()
    })
    world.resource.cancel()
  },

  reset(world) {
    foresee(world, () => world.rules.reset())
    world.resource.reset()
  },

  /** Sets what the server holds, less the edits that the resource is still to hear of or fold. */
  setData(world) {
    const { rules, server } = world
    let data = 'too late'
    foresee(world, () => {
      rules.recallInput()
      const key = rules.current?.key
      const open = [...rules.shown, ...rules.unsettled].map(({ name }) => name)
      const known = server.list(key).filter((name) => !open.includes(name))
      rules.setData((data = toData(key, `set${world.trace.length}`, known)))
      world.excused = false
    })
    world.resource.setData(data)
  },

  updateData(world) {
    const { rules } = world
    const touch = (data: string) => data.replace(' ', ' +')
    foresee(world, () => {
      if (!rules.ownData) return
      world.excused ||= rules.due || !!rules.running
      rules.setData(touch(rules.ownData))
    })
    world.resource.updateData(touch)
  },

  dispose({ rules, resource }) {
    rules.dispose()
    rules.show()
    resource.dispose()
  },

  watch(world, roll) {
    const [passive, throws] = [roll(4) === 3, roll(8) === 7]
    world.note(JSON.stringify({ passive, throws }))
    watch(world, passive, () => {
      world.callBackIn('listener')
      if (throws) throw `listener error ${++world.listenerThrows}`
    })
  },

  /** Now and then it picks one that has left already, which must change nothing. */
  unwatch(world, roll) {
    const again = roll(8) === 7
    const present = world.watchers
      .slice(1)
      .filter(({ stop, left, beside }) => stop && !beside && (again || !left))
    if (present.length) unwatch(world, present[roll(present.length)]!)
  },
}
