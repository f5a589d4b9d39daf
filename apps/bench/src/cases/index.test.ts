import { expect, test } from 'vitest'
import { selectCases } from './index.js'

const names = (...asked) => selectCases(asked).map(({ name }) => name)

test('a name selects its own case or its family, once', () => {
  expect(names('refresh')).toEqual(['refresh'])
  expect(names('combine', 'combine-3')).toEqual(['combine-3', 'combine-1000'])
})

test('a group selects all its cases', () => {
  expect(names('lists')).toEqual(['pages-load', 'pages-refresh', 'unchanged'])
})

test('an unknown name is refused, with the known ones', () => {
  expect(() => names('refres')).toThrow(/no case "refres".*lifecycle, refresh/)
})
