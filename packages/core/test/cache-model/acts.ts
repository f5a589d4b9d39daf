import { vi } from 'vitest'
import type { EditEntries } from '../../src/index.js'
import { checkViews } from './checks.js'
import { withoutRow, withRow } from './server.js'
import { NAMES, type List, type World, type Write } from './world.js'

/** Gives a whole number below `count`. */
export type Pick = (count: number) => number

/** Does one thing, and says what. */
type Act = (world: World, pick: Pick) => string

const oneOf = <T>(items: readonly T[], pick: Pick): T => items[pick(items.length)]!

function changeOf({ row, adds }: { row: number; adds: boolean }) {
  const change = adds ? withRow : withoutRow
  // A row beyond the loaded pages is for a later page to bring.
  return (list: List): List =>
    row < (list.next ?? 0) ? list : { ...list, items: change(list.items, row) }
}

const watch: Act = (world, pick) => {
  const at = pick(world.components.length)
  const component = world.components[at]!
  if (component.stop) {
    component.stop()
    component.stop = component.heard = undefined
    return `component ${at} leaves`
  }
  component.stop = component.view.subscribe((state) => {
    component.heard = state
    checkViews(world)
  })
  return `component ${at} watches`
}

const move: Act = ({ components }, pick) => {
  const at = pick(components.length)
  const component = components[at]!
  component.input.set((component.at = 1 - component.at))
  return `component ${at} moves to ${component.at}`
}

const advance: Act = ({ server }, pick) => {
  if (!server.open.length) return 'nothing'
  const exchange = oneOf(server.open, pick)
  const fails = pick(8) === 0
  exchange.advance(fails)
  return `advance ${exchange.entry ?? 'a send'}${fails ? ', failing' : ''}`
}

const write: Act = (world, pick) => {
  const { server, cache, queries, writes } = world
  const untouched = server.rows.filter((row) => !writes.some((other) => other.row === row))
  const adds = !untouched.length || pick(3) > 0
  const row = adds ? ++server.lastRow : oneOf(untouched, pick)
  const style = oneOf(
    ['wide', 'wide, with commit', 'the rest by commit', 'the rest by invalidate'],
    pick,
  )
  // After a lost reply there is no commit, so nothing would tell the entries that only it names.
  const fates = style === 'the rest by commit' ? 3 : 5
  const fate = ['saved', 'saved', 'refused', 'reply lost', 'request lost'][pick(fates)]
  const [wide, parallel] = [style.startsWith('wide'), pick(5) === 0]
  const made: Write = {
    row,
    adds,
    wide,
    parallel,
    sends: 0,
    arrived: false,
    ended: false,
    cleared: new Set(),
  }
  const change = changeOf(made)
  const editRest = (edit: EditEntries) => {
    edit(
      queries.all.where(() => true),
      change,
    )
    edit(queries.feed, change)
  }
  const ahead = writes.filter((other) => other.row % 2 === row % 2 || (other.wide && wide))
  writes.push(made)
  // The cache tells of the end before the caller's promise does.
  const outcome = cache.mutate({
    update(edit) {
      edit(queries.shelf.at(row % 2), change)
      if (wide) editRest(edit)
    },
    send() {
      made.sends++
      world.demand(parallel || ahead.every(({ ended }) => ended), `write ${row} left out of order`)
      return server.request(() => {
        if (fate === 'refused') throw Object.assign(new Error('Refused'), { status: 409 })
        if (fate === 'request lost') throw new TypeError('Lost')
        made.arrived = true
        server.rows = change({ items: server.rows }).items
        if (fate === 'reply lost') throw new TypeError('Lost')
      })
    },
    commit: (edit) => style.endsWith('commit') && editRest(edit),
    invalidate: style.endsWith('invalidate') ? [queries.all, queries.feed] : [],
    parallel,
  })
  world.expectEnd(outcome, ({ status, error }) => {
    const unsent = error?.message.includes('cleared')
    world.demand(made.sends === (unsent ? 0 : 1), `write ${row} was sent ${made.sends} times`)
    world.demand(
      (status === 'success') === (fate === 'saved' && !unsent),
      `write ${row} gave ${status}`,
    )
  })
  return `${adds ? 'add' : 'remove'} ${row}: ${style}, ${fate}${parallel ? ', parallel' : ''}`
}

const changeElsewhere: Act = (world, pick) => {
  const { server, cache, queries } = world
  const row = ++server.lastRow
  server.rows = withRow(server.rows, row)
  const targets = [queries.shelf.at(row % 2), queries.all, queries.feed]
  if (pick(3) === 0) {
    for (const target of targets) cache.updateData(target, changeOf({ row, adds: true }))
    return `${row} comes, told by updateData`
  }
  world.announced.add(row)
  world.expectEnd(cache.invalidate(pick(2) ? targets : undefined))
  return `${row} comes, told by invalidate`
}

const load: Act = (world, pick) => {
  const [name, input] = [oneOf(NAMES, pick), pick(2)]
  const known = [...world.announced]
  world.expectEnd(world.cache.load(world.queries[name].at(input)), ({ data }) => {
    const kept = known.filter((row) => !world.writes.some((made) => made.row === row))
    const lost = data && name === 'all' && kept.find((row) => !data.items.includes(row))
    world.demand(!lost, `a load got an answer from before the invalidation of ${lost}`)
  })
  return `load ${name} ${input}`
}

const call: Act = (world, pick) => {
  const at = pick(world.components.length)
  const { view } = world.components[at]!
  const control = view.loadMore && pick(4) ? 'loadMore' : 'refresh'
  world.expectEnd<unknown>(view[control]!())
  return `component ${at} calls ${control}`
}

const clear: Act = (world, pick) => {
  const [name, reload] = [pick(2) ? oneOf(NAMES, pick) : undefined, pick(3) > 0]
  const names = name ? [name] : NAMES
  for (const { cleared } of world.writes) for (const one of names) cleared.add(one)
  world.cache.clear(name && world.queries[name], { reload })
  const left = world.components.find((one) => names.includes(one.name) && one.view.state.data)
  world.demand(!left, `a clear left data in a view of ${left?.name}`)
  return `clear ${name ?? 'everything'}${reload ? '' : ', no reload'}`
}

const wait: Act = (_world, pick) => {
  const ms = oneOf([100, 1000, 10_000], pick)
  vi.advanceTimersByTime(ms)
  return `${ms} ms pass`
}

const weights: [Act, number][] = [
  [watch, 4],
  [move, 2],
  [advance, 14],
  [write, 4],
  [changeElsewhere, 2],
  [load, 1],
  [call, 3],
  [clear, 1],
  [wait, 2],
]

/** Every act, as often as it should be chosen. */
export const acts = weights.flatMap(([act, weight]) => Array<Act>(weight).fill(act))
