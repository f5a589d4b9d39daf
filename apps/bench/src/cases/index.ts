import type { Case } from './case.js'
import { compilerCase } from './compiler.js'
import { coreCases } from './core.js'
import { growthCases } from './growth.js'
import { sizeCases } from './sizes.js'
import { stateCases } from './states.js'
import { vueCases } from './vue.js'

const cases = [...sizeCases, ...stateCases, ...coreCases, ...vueCases, ...growthCases, compilerCase]

/** The cases with those names, or all for none. `vue` stands for `vue-refresh` and its kin. */
export function selectCases(names: readonly string[]): Case[] {
  if (!names.length) return cases
  const chosen = names.flatMap((name) => {
    const found = cases.filter((one) => `${one.name}-`.startsWith(`${name}-`))
    if (found.length) return found
    const known = cases.map((one) => one.name).join(', ')
    throw new RangeError(`There is no case "${name}". The cases are: ${known}`)
  })
  return [...new Set(chosen)]
}
