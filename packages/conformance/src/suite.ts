import { describe, it } from 'vitest'
import { cacheBadInput } from './cache-cases/bad-input.js'
import { invalidation } from './cache-cases/invalidation.js'
import { paging } from './cache-cases/paging.js'
import { sharing } from './cache-cases/sharing.js'
import { viewOptions } from './cache-cases/view-options.js'
import { writes } from './cache-cases/writes.js'
import type { Case } from './case.js'
import { aborts } from './cases/aborts.js'
import { badInput } from './cases/bad-input.js'
import { edits } from './cases/edits.js'
import { feeds } from './cases/feeds.js'
import { flicker } from './cases/flicker.js'
import { listeners } from './cases/listeners.js'
import { options } from './cases/options.js'
import { plugins } from './cases/plugins.js'
import { races } from './cases/races.js'
import { sends } from './cases/sends.js'
import { steadiness } from './cases/steadiness.js'
import { tasks } from './cases/tasks.js'
import { values } from './cases/values.js'
import { views } from './cases/views.js'
import { watching } from './cases/watching.js'
import type { Harness } from './harness.js'
import { useFakeClock } from './runtime.js'
import { Stage } from './stage.js'

type Topics = Record<string, readonly Case[]>

/** What resources and queries both promise. */
const shared: Topics = {
  races,
  aborts,
  flicker,
  watching,
  listeners,
  options,
  values,
  edits,
  sends,
  feeds,
  plugins,
  steadiness,
}

const ofResources: Topics = { tasks, views, 'bad input': badInput }

const ofQueries: Topics = {
  sharing,
  'view options': viewOptions,
  invalidation,
  writes,
  paging,
  'bad input': cacheBadInput,
}

/** Runs every case against one harness. A case that cannot apply is skipped with the harness's reason. */
export function describeConformance(name: string, harness: Harness): void {
  describe(name, () => {
    useFakeClock()
    describeKind(harness, 'resources', { ...shared, ...ofResources })
    if (harness.query) describeKind(harness, 'queries', { ...shared, ...ofQueries })
  })
}

function describeKind(harness: Harness, kind: Stage['kind'], topics: Topics): void {
  describe.each(Object.entries(topics))(`${kind}: %s`, (_topic, cases) => {
    for (const { name, check, needs, resourcesOnly } of cases) {
      if (resourcesOnly && kind === 'queries') continue
      const reason = needs.map((trait) => harness.lacks[trait]).find(Boolean)
      if (reason) it.skip(`${name} (does not apply: ${reason})`)
      else it(name, () => check(new Stage(harness, kind)))
    }
  })
}
