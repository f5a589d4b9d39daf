import { test } from 'vitest'
import { budgets } from './budgets.js'
import { expectWithin } from './expect-within.js'

test.each(budgets)('$name keeps to its budget of $limit bytes, or to its recorded miss', (budget) =>
  expectWithin(budget),
)
