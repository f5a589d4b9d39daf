import type { Case, Contender } from './case.js'
import { entrant } from './in-process.js'

// A resource takes at most 1,000 edits at once.
const smallSizes = { resources: 1_000, listeners: 1_000, parts: 1_000, edits: 100, entries: 10_000 }

function growthCase(what: string, small: number, meter: string): Case {
  const at = (size: number): Contender =>
    entrant('ours', `${size.toLocaleString('en')} ${what}`, 'growth')(`${what}-${meter}`, size)
  const [to, of] = [at(small), at(small * 10)]
  return {
    name: `growth-${what}-${meter}`,
    title: `Growth in ${meter}`,
    unit: meter === 'heap' ? 'bytes' : 'nanoseconds',
    contenders: [to, of],
    targets: [{ of, kind: 'times at most', limit: 15, to }],
  }
}

/** Time and heap at one size, and at ten times that. */
export const growthCases: Case[] = ['time', 'heap'].flatMap((meter) =>
  Object.entries(smallSizes).map(([what, small]) => growthCase(what, small, meter)),
)
