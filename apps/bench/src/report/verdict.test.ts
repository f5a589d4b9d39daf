import { expect, test } from 'vitest'
import { formatAmount } from './format.js'
import { measureCase } from './result.js'
import { peerWins, verdicts } from './verdict.js'

const taking = (side, ...samples) => ({ side, label: side, sample: async () => samples })
const measure = (contenders, targets = [], rounds = 1) =>
  measureCase({ name: 'case', title: 'Case', unit: 'nanoseconds', contenders, targets }, rounds)

test('a figure is the median of the samples of every round, with their quartile spread', async () => {
  const rounds = [[1000, 90], [100], [110, 9]]
  const contender = { side: 'ours', label: 'ours', sample: async () => rounds.pop() }
  const { figures } = await measure([contender], [], 3)
  expect(figures).toMatchObject([{ median: 100, spread: 0.1 }])
})

test('a contender with no samples ends the run', async () => {
  await expect(measure([taking('ours')])).rejects.toThrow('case: ours measured NaN')
})

test.each([
  ['times faster', 400, 4, 4.1, '4×'],
  ['times at most', 50, 2, 1.9, '2×'],
  ['at most over', 30, 70, 69, '70 ns'],
  ['at most', 1, 100, 99, '100 ns'],
])('"%s" is met at its limit and missed past it', async (kind, theirs, reached, past, measured) => {
  const [of, to] = [taking('ours', 100), taking('peer', theirs)]
  const targets = [reached, past].map((limit) => ({ of, to, kind, limit }))
  expect(verdicts(await measure([of, to], targets))).toMatchObject([
    { measured, met: true },
    { measured, met: false },
  ])
})

test('a quicker peer is named as a winner, and a floor or a slower peer is not', async () => {
  const all = [taking('ours', 100), taking('peer', 99), taking('peer', 101), taking('floor', 1)]
  expect(peerWins(await measure(all))).toEqual(['peer takes 99 ns, against 100 ns (ours)'])
})

test('a time takes the unit that it rounds to', () => {
  const shown = [12.34, 999.7, 1_234_567, 2e9].map((value) => formatAmount(value, 'nanoseconds'))
  expect(shown).toEqual(['12.3 ns', '1 µs', '1.23 ms', '2 s'])
})
