import { describe, it } from 'vitest'
import type { Case } from './case.js'
import { races } from './cases/races.js'
import type { Harness } from './harness.js'
import { useFakeClock } from './runtime.js'
import { Stage } from './stage.js'

const topics: Record<string, readonly Case[]> = { races }

/** Runs every case against one harness. A case that cannot apply is skipped with the harness's reason. */
export function describeConformance(name: string, harness: Harness): void {
  describe(name, () => {
    useFakeClock()
    describe.each(Object.entries(topics))('%s', (_topic, cases) => {
      for (const { name, check, needs } of cases) {
        const reason = needs.map((trait) => harness.lacks[trait]).find(Boolean)
        if (reason) it.skip(`${name} (does not apply: ${reason})`)
        else it(name, () => check(new Stage(harness)))
      }
    })
  })
}
