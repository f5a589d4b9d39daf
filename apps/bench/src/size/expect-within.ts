import { ok } from 'node:assert/strict'
import { bytesOf, type Budget } from './budgets.js'
import { misses } from './misses.js'

/** Throws if a program is over its budget, unless that miss is on record and has not grown. */
export async function expectWithin(budget: Budget, folder?: string): Promise<void> {
  const { name, limit } = budget
  const bytes = await bytesOf(budget, folder)
  const recorded = misses[name]
  if (recorded === undefined) ok(bytes <= limit, `${name} takes ${bytes} B, of ${limit} B allowed`)
  else ok(bytes <= recorded, `${name} has grown from ${recorded} B to ${bytes} B`)
}
