import { vi } from 'vitest'
import { equals } from '../../src/index.js'
import type { World } from './world.js'

/** What holds at every instant, inside a listener too. */
export function checkViews(world: World): void {
  for (const { name, at, view, stop } of world.components) {
    if (!stop) continue
    const { data, placeholder } = view.state
    const items = data?.items ?? []
    world.demand(
      new Set(items).size === items.length,
      `${name} ${at} shows a row twice: ${items.join()}`,
    )
    if (!data || placeholder) continue
    for (const { row, adds } of world.openOn(name, at)) {
      const belongs = adds && row >= (data.next ?? 0)
      world.demand(items.includes(row) === belongs, `${name} ${at} lacks the open edit of ${row}`)
    }
    for (const { row, adds, ended, arrived } of world.writes) {
      const isGhost = adds && ended && !arrived && items.includes(row)
      world.demand(!isGhost, `${name} ${at} shows ${row}, which was never saved`)
    }
  }
}

/** What holds between any two steps. */
export function checkStep(world: World): void {
  checkViews(world)
  const loading = world.server.open.flatMap(({ entry }) => entry ?? [])
  world.demand(
    new Set(loading).size === loading.length,
    `an entry has two requests: ${loading.join()}`,
  )
  for (const { name, at, view, heard } of world.components) {
    if (!heard) continue
    world.demand(equals(heard, view.state), `a view of ${name} has not told its state`)
    const agrees = heard.placeholder || equals(heard, world.stateOf(name, at))
    world.demand(agrees, `a view of ${name} ${at} differs from its entry`)
  }
}

/** What holds once the server has answered everything. */
export function checkEnd(world: World): void {
  const { server, components, pending } = world
  world.demand(pending === 0, `${pending} promises hang`)
  world.demand(vi.getTimerCount() === 0, 'a timer is left')
  for (const { name, at, heard } of components) {
    if (!heard || heard.status === 'failure' || heard.status === 'notAsked') continue
    world.demand(heard.status === 'success', `${name} ${at} is stuck at ${heard.status}`)
    const end = heard.data?.next ?? 0
    const truth = name === 'shelf' ? server.shelf(at) : server.rows.filter((row) => row >= end)
    const shown = heard.data?.items.join()
    world.demand(shown === truth.join(), `${name} ${at} shows ${shown}, and not ${truth.join()}`)
  }
}
