import { core } from './core.js'
import { devtools } from './devtools.js'
import { effect, oneCore } from './effect.js'
import { fpTs } from './fp-ts.js'
import { react } from './react.js'
import { rxjs } from './rxjs.js'
import { signals } from './signals.js'
import { svelte } from './svelte.js'
import { testing } from './testing.js'
import { vue } from './vue.js'

const stories = {
  core,
  devtools,
  effect,
  'fp-ts': fpTs,
  react,
  rxjs,
  signals,
  svelte,
  testing,
  vue,
}
const report: Record<string, unknown> = { oneCore: oneCore() }
for (const [name, story] of Object.entries(stories)) report[name] = await story()
console.log(JSON.stringify(report))
