import { budgets, expectWithin } from '@tidemark/bench/size'
import { inject, test } from 'vitest'

test.each(budgets)('as installed, $name keeps to its budget, or to its recorded miss', (budget) =>
  expectWithin(budget, inject('project')),
)
