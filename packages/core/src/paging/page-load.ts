import { tellFailure } from '../cache/entries/answers.js'
import type { Entry, NextPage } from '../cache/entries/entry.js'
import { defer, soon, type Deferred } from '../platform/promises.js'
import { Job } from '../run/job.js'
import { afterReport } from '../run/report.js'
import { runJob } from '../run/run-job.js'
import { toFailure } from '../run/to-failure.js'
import type { AnyState } from '../state/infer.js'
import { loading, notAsked, success } from '../state/make.js'
import { hasOwnData } from '../state/running.js'
import type { Page } from './paged-types.js'
import { addItems, cursorAfter, fetchPage, toList, type Identify } from './pages.js'

/** The next page of one entry. It gives way to every load and write of the list, and then goes again. */
export class PageLoad implements NextPage {
  state: AnyState = notAsked()
  readonly #entry: Entry
  #callers: Deferred<AnyState> | undefined
  /** Whether they found the list empty and idle, so that its first page is the one that they want. */
  #wantsFirst = false
  #id: Identify | undefined
  #job: Job | undefined
  #cursor: unknown
  /** The places of the ids in the items that it made last, which spare the next page a search of them all. */
  #index: { readonly items: unknown[]; readonly places: Map<unknown, number> } | undefined

  constructor(entry: Entry) {
    this.#entry = entry
  }

  get isAsked(): boolean {
    return !!this.#callers
  }

  ask(id: Identify | undefined): Promise<AnyState> {
    const entry = this.#entry
    if (!this.#callers) {
      this.#callers = defer()
      this.#id = id
      this.#wantsFirst = !hasOwnData(entry.confirmed) && !entry.run && !entry.due
      if (this.#wantsFirst) entry.due = 'call'
      this.#show(loading())
      entry.touch()
    }
    return this.#callers.promise
  }

  reconcile(): void {
    if (!this.#callers) return
    const { confirmed, due, edits, pages, run } = this.#entry
    if (due || edits || run) return this.#stop()
    const cursor = cursorAfter(confirmed.data as Page, pages?.cursors ?? [])
    if (cursor === undefined) this.#finish(success(confirmed.data))
    else if (!this.#job || cursor !== this.#cursor) this.#start(cursor)
  }

  afterLoad(outcome: AnyState): void {
    this.#index = undefined
    const failed = outcome.status === 'failure'
    const isAnswer = !this.#entry.due && (failed || this.#wantsFirst)
    // With no caller, this ends the failure of a page that the new list has left behind.
    if (this.#callers ? isAnswer : !failed) this.#finish(outcome)
  }

  drop(): void {
    this.#index = undefined
    this.#finish(notAsked())
  }

  #start(cursor: unknown): void {
    const entry = this.#entry
    const { runner, catch: convert } = entry.recipe!
    const job = new Job(
      (report) => entry.act(() => this.#show(afterReport(this.state, report))),
      entry.shelf.host.surroundings,
    )
    this.#stop()
    this.#job = job
    this.#cursor = cursor
    const load = (input: unknown): Promise<Page> => fetchPage(runner, input, cursor, job)
    soon(() => {
      if (!job.isOpen) return
      runJob(load, entry.input, job, convert, (result) => entry.act(() => this.#take(result)))
    })
  }

  #take(result: AnyState): void {
    this.#job = undefined
    const outcome = result.status === 'success' ? this.#append(result.data as Page) : result
    this.#finish(outcome, outcome.status === 'failure' ? outcome : notAsked())
    if (outcome.status === 'failure') tellFailure(this.#entry, outcome.error)
  }

  #append(page: Page): AnyState {
    const entry = this.#entry
    const { confirmed, pages } = entry
    const cursors = [...(pages?.cursors ?? []), this.#cursor]
    try {
      const data = toList(page, this.#join((confirmed.data as Page).items, page.items), cursors)
      entry.pages = { count: (pages?.count ?? 1) + 1, cursors }
      entry.confirm({ ...confirmed, data } as AnyState)
      return success(data)
    } catch (thrown) {
      return toFailure(thrown, entry.recipe!.catch)
    }
  }

  #join(old: readonly unknown[], added: readonly unknown[]): unknown[] {
    const known = this.#index?.items === old ? this.#index.places : undefined
    const places = known ?? new Map<unknown, number>()
    const items = known ? [...old] : []
    // If `id` throws, the places are half changed.
    this.#index = undefined
    addItems(items, known ? added : [...old, ...added], this.#id, places)
    this.#index = { items, places }
    return items
  }

  #stop(): void {
    const job = this.#job
    if (!job) return
    this.#job = undefined
    job.close()
    this.#entry.rounds.later(() => job.abort())
    this.#show(loading())
  }

  #finish(outcome: AnyState, state: AnyState = notAsked()): void {
    this.#stop()
    this.#callers?.resolve(outcome)
    this.#callers = undefined
    this.#show(state)
  }

  #show(state: AnyState): void {
    this.state = state
    this.#entry.redrawViews()
  }
}
