import type { Case, Contender } from '../cases/case.js'

/** What was measured for one contender. */
export interface Figure {
  readonly contender: Contender
  readonly median: number
  /** Half the distance between the quartiles, as a share of the median. */
  readonly spread: number
}

/** A case, and a figure for each of its contenders. */
export interface Result extends Case {
  readonly figures: readonly Figure[]
}

function quantile(sorted: readonly number[], share: number): number {
  const at = (sorted.length - 1) * share
  const below = sorted[Math.floor(at)]!
  return below + (sorted[Math.ceil(at)]! - below) * (at % 1)
}

/** Measures a case. Contenders take turns, so that a slow spell of the machine falls on all. */
export async function measureCase(work: Case, rounds: number): Promise<Result> {
  const samples = work.contenders.map((): number[] => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, { sample }] of work.contenders.entries()) {
      samples[index]!.push(...(await sample()))
    }
  }
  const figures = work.contenders.map((contender, index) => {
    const sorted = samples[index]!.sort((a, b) => a - b)
    const median = quantile(sorted, 0.5)
    if (!(median >= 0)) throw new Error(`${work.name}: ${contender.label} measured ${median}`)
    const spread = (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / 2 / (median || 1)
    return { contender, median, spread }
  })
  return { ...work, figures }
}
