import { expect, test } from 'vitest'
import { budgets } from './budgets.js'
import { gzipSize } from './bundle.js'

test.each(budgets)('$name fits in $limit bytes', async ({ program, limit }) => {
  expect(await gzipSize(program)).toBeLessThanOrEqual(limit)
})
