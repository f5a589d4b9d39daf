import { describe, it } from 'vitest'
import type { Case } from './case.js'
import { aborts } from './cases/aborts.js'
import { badInput } from './cases/bad-input.js'
import { edits } from './cases/edits.js'
import { flicker } from './cases/flicker.js'
import { listeners } from './cases/listeners.js'
import { options } from './cases/options.js'
import { plugins } from './cases/plugins.js'
import { races } from './cases/races.js'
import { sends } from './cases/sends.js'
import { tasks } from './cases/tasks.js'
import { values } from './cases/values.js'
import { views } from './cases/views.js'
import { watching } from './cases/watching.js'
import type { Harness } from './harness.js'
import { useFakeClock } from './runtime.js'
import { Stage } from './stage.js'

const topics: Record<string, readonly Case[]> = {
  races,
  aborts,
  flicker,
  watching,
  listeners,
  options,
  values,
  edits,
  sends,
  tasks,
  plugins,
  views,
  'bad input': badInput,
}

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
