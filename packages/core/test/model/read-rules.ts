import { equals, failure, notAsked, success } from '../../src/index.js'
import type { Progress, RemoteData } from '../../src/index.js'
import type { Setup } from './scenario.js'
import type { Key } from './server.js'

export type State = RemoteData<string, unknown>

/** A promise that the resource gave out. It is `due` an outcome once the rules say which. */
export interface Caller {
  due?: State
}

/** One call of the loader. */
export interface Load {
  fate: 'running' | 'aborted' | 'ended'
  progress?: Progress
  /** The last value of a stream. */
  streamed?: string
}

/** What a resource must do as it reads, written to be plainly right and with no use of the engine. */
export class ReadRules {
  known: { data?: string; error?: unknown; placeholder?: true } = {}
  /** The last value heard from the `input` option. */
  offered: Key
  current: { key: Key } | undefined
  watchers = 0
  /** Those who asked for the load and have no answer yet. */
  callers: Caller[] = []
  due = false
  /** Whether a manual resource holds a placeholder until a call asks for the new input. */
  onCall = false
  running: Load | undefined
  disposed = false
  state: State = notAsked()
  /** Every state that listeners must have heard. */
  readonly history: State[] = []

  constructor(readonly setup: Setup) {}

  get wanted() {
    return this.watchers > 0 || this.callers.length > 0
  }

  get ownData() {
    return this.known.placeholder ? undefined : this.known.data
  }

  get feeding() {
    return this.setup.live && !!this.running?.streamed
  }

  /** Ends every step: works out the state, and notes it if it is news. */
  show() {
    if (!this.wanted) this.interrupt()
    this.state = this.render()
    const last = this.history.at(-1)
    if (!last || !equals(last, this.state)) this.history.push(this.state)
  }

  render() {
    const { known, running } = this
    if (running ? !running.streamed : this.onCall || (this.due && this.wanted)) {
      const status = 'data' in known ? 'refreshing' : 'loading'
      return { status, ...known, ...(running?.progress && { progress: running.progress }) } as State
    }
    if ('error' in known) return { status: 'failure', ...known } as State
    if (known.placeholder) this.known = {}
    return this.known.data === undefined ? notAsked() : success(this.known.data)
  }

  /** Aborts the running load, which is then due again. */
  interrupt() {
    if (!this.running) return
    this.running.fate = 'aborted'
    this.running = undefined
    this.due = true
  }

  answerCallers(outcome: State) {
    for (const caller of this.callers.splice(0)) caller.due = outcome
  }

  dropLoad() {
    this.interrupt()
    this.due = this.onCall = false
    this.answerCallers(notAsked())
  }

  reset() {
    this.dropLoad()
    this.known = {}
    this.current = undefined
  }

  turnTo(key: Key) {
    if (this.current && this.current.key === key) return
    const { data } = this.known
    this.reset()
    this.current = { key }
    this.due = !this.setup.manual
    if (this.setup.keepPrevious && data !== undefined) this.known = { data, placeholder: true }
    this.onCall = this.setup.manual && !!this.known.placeholder
  }

  hearInput(key: Key) {
    if (this.disposed || key === this.offered) return
    this.offered = key
    if (key === undefined) this.reset()
    else this.turnTo(key)
  }

  /** With no current input, takes that of the option, or none if the loader can do without. */
  recallInput() {
    const needsNone = this.setup.input === 'none' && !this.setup.manual
    if (needsNone || this.offered !== undefined) this.current ??= { key: this.offered }
  }

  ask(caller: Caller) {
    if (!this.current) return void (caller.due = notAsked())
    this.interrupt()
    this.due = true
    this.onCall = false
    this.callers.push(caller)
  }

  setData(data: string) {
    if (!this.feeding) this.dropLoad()
    this.known = { data }
  }

  dispose() {
    const { known } = this
    this.reset()
    this.known = known
    this.watchers = 0
    this.disposed = true
  }

  get mayLoad() {
    return this.due && this.wanted
  }

  start(load: Load) {
    this.due = false
    this.running = load
  }

  takeAnswer(data: string) {
    this.known = { data }
  }

  emit(load: Load, data: string) {
    if (load !== this.running) return
    load.streamed = data
    this.takeAnswer(data)
    this.answerCallers(success(data))
  }

  end(load: Load, result: { data: string } | { error: unknown }) {
    if (load !== this.running) return
    load.fate = 'ended'
    this.running = undefined
    if ('error' in result) this.known = { ...this.known, ...result }
    else if (result.data !== load.streamed) this.takeAnswer(result.data)
    this.answerCallers('data' in result ? success(result.data) : failure(result.error))
  }
}
