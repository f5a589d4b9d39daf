import { cacheCases, vueCacheCases } from './cache.js'
import type { Case } from './case.js'
import { compilerCase } from './compiler.js'
import { coreCases } from './core.js'
import { devtoolsCase } from './devtools.js'
import { growthCases } from './growth.js'
import { pageCases } from './pages.js'
import { reactCases } from './react.js'
import { sizeCases } from './sizes.js'
import { snapshotCases } from './snapshots.js'
import { stateCases } from './states.js'
import { vueCases } from './vue.js'

const groups: Record<string, Case[]> = {
  size: sizeCases,
  states: stateCases,
  resource: coreCases,
  cache: cacheCases,
  lists: pageCases,
  snapshots: snapshotCases,
  vue: [...vueCases, ...vueCacheCases],
  react: reactCases,
  devtools: [devtoolsCase],
  growth: growthCases,
  compiler: [compilerCase],
}
const cases = Object.values(groups).flat()

/** The groups or cases with those names, or all for none. `combine` stands for `combine-3` and its kin. */
export function selectCases(names: readonly string[]): Case[] {
  if (!names.length) return cases
  const chosen = names.flatMap((name) => {
    if (Object.hasOwn(groups, name)) return groups[name]!
    const found = cases.filter((one) => `${one.name}-`.startsWith(`${name}-`))
    if (found.length) return found
    const known = cases.map((one) => one.name).join(', ')
    const whole = Object.keys(groups).join(', ')
    throw new RangeError(
      `There is no case "${name}". The cases are: ${known}. The groups are: ${whole}`,
    )
  })
  return [...new Set(chosen)]
}
