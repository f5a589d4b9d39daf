import { check } from './check.js'
import { time, type Workload } from './meters.js'

/** One library's way to build, transform and join results. */
export interface Algebra<One, Many> {
  readonly success: (data: number) => One
  readonly failure: (error: string) => One
  /** Maps `increment`, then takes a checked step, maps `double`, checks again and maps `increment`. */
  readonly chain: (state: One) => One
  readonly combine: (states: One[]) => Many
  /** The data of a success, and otherwise `undefined`. */
  readonly read: (state: One | Many) => unknown
}

/** A step of the chain. */
export const increment = (n: number): number => n + 1
/** A step of the chain. */
export const double = (n: number): number => n * 2
/** Whether a checked step of the chain succeeds. */
export const isAllowed = (n: number): boolean => n % 17 !== 0

function plainChain(n: number): number | undefined {
  const first = increment(n)
  return isAllowed(first) && isAllowed(double(first)) ? increment(double(first)) : undefined
}

const INPUTS = 64

/** Results go into an array that is checked afterwards, so the compiler cannot drop the work. */
async function timeEach<In, Out>(
  inputs: In[],
  apply: (input: In) => Out,
): Promise<{ samples: number[]; results: Out[] }> {
  const results = inputs.map((input) => apply(input))
  const samples = await time((count) => {
    for (let done = 0; done < count; done++) results[done % INPUTS] = apply(inputs[done % INPUTS]!)
  })
  return { samples, results }
}

/** The work that every library of results does. */
export function stateWork<One, Many>(library: Algebra<One, Many>): Record<string, Workload> {
  const numbers = Array.from({ length: INPUTS }, (_, index) => index)

  return {
    async chain() {
      const fails = (n: number): boolean => n % 10 === 9
      const inputs = numbers.map((n) => (fails(n) ? library.failure('no') : library.success(n)))
      const { samples, results } = await timeEach(inputs, library.chain)
      const expected = numbers.map((n) => (fails(n) ? undefined : plainChain(n)))
      check('the ends of the chains', results.map(library.read), expected)
      return samples
    },

    async combine(size) {
      const lists = numbers.map((n) => Array.from({ length: size }, (_, index) => n + index))
      const inputs = lists.map((list) => list.map((n) => library.success(n)))
      const { samples, results } = await timeEach(inputs, library.combine)
      check('the combined data', results.map(library.read), lists)
      return samples
    },
  }
}
