import { failure, success, type Edit } from '../../src/index.js'
import type { Write } from './edit-rules.js'
import { errorFor } from './options.js'
import type { Caller } from './read-rules.js'
import type { Roll } from './scenario.js'
import { keyOf, parseData } from './server.js'
import type { World } from './world.js'

type Send = World['sends'][number]

/** Makes an edit that adds its own name to the list. */
export function mutate(world: World, roll: Roll) {
  const { rules, resource, sends } = world
  const name = `e${world.promises.length}`
  const parallel = roll(3) === 2
  const refresh = ([true, 'always'] as const)[7 - roll(8)] ?? false
  const commits = roll(3) === 2
  const commitThrows = commits && roll(5) === 4
  // It builds on the edit before it, and so throws on a replay without that one.
  const needs = roll(6) === 5 ? sends.at(-1)?.write.name : undefined
  const broken = new Error(`${name} does not apply`)
  world.note(`mutate ${JSON.stringify({ name, parallel, refresh, commits, commitThrows, needs })}`)

  const applies = (data: string) => !needs || parseData(data).edits.includes(needs)
  function update(data: string) {
    if (!applies(data)) throw broken
    return `${data} ${name}${commits ? '?' : ''}`
  }
  function commitReply(data: string, reply: string) {
    if (commitThrows) throw broken
    return `${data} ${reply}`
  }
  const commit = commits ? commitReply : undefined

  const caller: Caller = {}
  let send: Send | undefined
  rules.updatesLeft += 2
  world.catchUp()
  const data = rules.dataOnShow
  if (data && !rules.disposed && !applies(data)) {
    caller.due = failure(errorFor(world.setup, broken))
  } else if (rules.disposed || rules.unsettled.length === 1000) {
    caller.due = failure(ANY_ERROR)
  } else {
    rules.recallInput()
    const key = rules.current?.key
    const write: Write = { name, key, parallel, refresh, update, commit, stage: 'waiting' }
    sends.push((send = { write, caller }))
    rules.mutate(write)
  }
  if (!rules.disposed) rules.show()

  const edit: Edit<string, string, number | undefined> = {
    update(data) {
      world.demand(rules.updatesLeft-- > 0, 'update is called too often')
      return update(data)
    },
    commit,
    parallel,
    refresh,
    send: (input) => leave(world, send, input),
  }
  world.track(name, caller, () => resource.mutate(edit))
}

/** Stands for an error whose words are the engine's own. */
export const ANY_ERROR = Symbol('any error')

function leave(world: World, send: Send | undefined, input: number | undefined) {
  world.demand(send, 'A refused edit was sent')
  const { write } = send!
  world.note(`${write.name} is sent`)
  world.demand(write.stage === 'waiting', 'A send was repeated')
  world.demand(world.rules.maySend(write), 'A send left out of turn')
  world.demand(keyOf(input) === write.key, 'A send got the wrong input')
  write.stage = 'sent'
  world.callBackIn('send')
  return new Promise<string>((resolve, reject) => {
    send!.answer = (error) => (error ? reject(error) : resolve(write.name))
  })
}

function arrive({ server }: World, { write }: Send) {
  if (write.stage === 'sent') server.append(write.key, write.name)
  write.stage = 'applied'
}

function reply(world: World, send: Send) {
  arrive(world, send)
  send.caller.due = success(send.write.name)
  world.rules.settle(send.write, 'saved')
  world.rules.show()
  send.answer!()
}

function refuse(world: World, send: Send) {
  if (send.write.stage === 'applied') return reply(world, send)
  const thrown = new Error(`${send.write.name} was refused`)
  send.caller.due = failure(errorFor(world.setup, thrown))
  world.rules.settle(send.write, 'failed')
  world.rules.show()
  send.answer!(thrown)
}

/** What can happen to a send that is in flight. */
export const writeEvents = { arrive, reply, refuse }

export function inFlight({ sends }: World) {
  return sends.filter(({ write }) => write.stage === 'sent' || write.stage === 'applied')
}
