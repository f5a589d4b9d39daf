import { createResource, type Resource } from '../../src/index.js'
import { handInput } from '../input.js'
import { EditRules, type Write } from './edit-rules.js'
import { loaderFor, type Request } from './loads.js'
import { toOptions } from './options.js'
import type { Caller, State } from './read-rules.js'
import type { Hook, Setup } from './scenario.js'
import { keyOf, Server } from './server.js'
import type { Watcher } from './watchers.js'

/** A real resource, the rules that it must keep to, and all that surrounds it in one scenario. */
export class World {
  readonly rules: EditRules
  readonly resource: Resource<string, unknown, number | undefined>
  readonly server = new Server()
  readonly input
  readonly requests: Request[] = []
  readonly sends: { write: Write; caller: Caller; answer?: (error?: Error) => void }[] = []
  readonly watchers: Watcher[] = []
  readonly promises: { name: string; caller: Caller; gave?: unknown; checked?: boolean }[] = []
  /** What waits to be done from inside the engine's next call of each kind. */
  readonly armed: Record<Hook, (() => void)[]> = { listener: [], abort: [], loader: [], send: [] }
  /** What happened, to read when something goes wrong. */
  readonly trace: string[] = []
  /** A throw would be swallowed where the engine runs our code, so faults are collected. */
  readonly faults: string[] = []
  /** How many of our own calls are on the stack. */
  depth = 0
  /** While set, the engine's look at the input is only a look. */
  peeking = true
  /** Whether a cancelled or failed load excuses the screen from matching the server. */
  excused = false
  loaderThrows = false
  listenerThrows = 0

  constructor(
    readonly setup: Setup,
    guess: () => boolean,
  ) {
    this.rules = new EditRules(setup, guess)
    this.input = handInput<number>(setup.first)
    const options = toOptions(this.rules, {
      subscribe: (listener) =>
        this.input.subscribe((value) => {
          // Between calls the engine may look at its input whenever it likes.
          if (!this.peeking && keyOf(value) !== this.rules.offered) {
            this.catchUp()
            this.rules.show()
          }
          listener(value)
        }),
    })
    this.resource = createResource(loaderFor(this), options)
    this.peeking = false
  }

  catchUp() {
    if (this.setup.input !== 'none') this.rules.hearInput(keyOf(this.input.value))
  }

  note(what: string) {
    this.trace.push('  '.repeat(this.depth) + what)
  }

  demand(ok: unknown, fault: string, details?: object) {
    if (!ok) this.faults.push(details ? `${fault}: ${JSON.stringify(details, readable)}` : fault)
  }

  /** Makes a call, to compare what its promise gives with what its caller is due. */
  track(name: string, caller: Caller, call: () => Promise<State>) {
    const entry: World['promises'][number] = { name, caller }
    this.promises.push(entry)
    call().then(
      (outcome) => (entry.gave = outcome),
      (rejection) => (entry.gave = { rejection }),
    )
  }

  callBackIn(hook: Hook) {
    const act = this.armed[hook].shift()
    if (!act) return
    this.depth++
    this.note(`from the ${hook}:`)
    try {
      act()
    } catch (thrown) {
      this.demand(false, 'A call threw', { thrown })
    }
    this.depth--
  }
}

function readable(_key: string, value: unknown) {
  return value instanceof Error ? String(value) : value
}
