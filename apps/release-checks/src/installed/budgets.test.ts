import { budgets, gzipSize } from '@tidemark/bench/size'
import { expect, inject, test } from 'vitest'

test.each(budgets)('as installed, $name fits in $limit bytes', async ({ program, limit }) => {
  expect(await gzipSize(program, inject('project'))).toBeLessThanOrEqual(limit)
})
