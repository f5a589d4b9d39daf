import {
  createCache,
  defineQuery,
  type Query,
  type QueryCache,
  type QueryOptions,
} from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { onTestFinished } from 'vitest'
import type { AnyQuery, Input, QueryControls, Subject, ViewOptions } from './harness.js'
import type { Fed, Screen, Stage } from './stage.js'

type Extras = Omit<ViewOptions, 'cache'>

/** One use of a query, with its controls at hand. */
export type Opened = Subject<QueryControls> & QueryControls

/** A component that shows a query, on an input of the framework's kind. */
export type Shown = Opened & { readonly input: Input; readonly screen: Screen }

/** A query whose loader the case answers, and its cache. */
export interface SharedQuery {
  readonly cache: QueryCache
  readonly query: Query<unknown, unknown, unknown>
  readonly loader: Fed['loader']
  /** Uses the query, or one entry of it, without watching. */
  readonly open: (target: AnyQuery, options?: Extras) => Opened
  /** Puts one more component on screen, whose input holds `first`. */
  readonly show: (first: unknown, options?: Extras) => Promise<Shown>
  /** The same, for an entry that has just been given `data`. */
  readonly showLoaded: (first: unknown, data: unknown, options?: Extras) => Promise<Shown>
}

interface Setting extends QueryOptions<unknown, unknown> {
  readonly name?: string
  /** A new one by default. */
  readonly cache?: QueryCache
}

/** Defines a query that any number of components can show. */
export function sharedQuery(
  t: Stage,
  { name = 'book', cache = createCache(), ...queryOptions }: Setting = {},
): SharedQuery {
  const loader = manualLoader<unknown, unknown>()
  const query = defineQuery(name, loader, queryOptions)

  function open(target: AnyQuery, options?: Extras): Opened {
    const subject = t.harness.query!(target, { ...options, cache })
    onTestFinished(() => subject.controls.dispose())
    return { ...subject.controls, ...subject }
  }

  async function show(first: unknown, options?: Extras): Promise<Shown> {
    const input = t.harness.input(first)
    const opened = open(query, { ...options, input: input.source })
    return { ...opened, input, screen: await t.watch(opened) }
  }

  function showLoaded(first: unknown, data: unknown, options?: Extras): Promise<Shown> {
    cache.setData(query.at(first), data)
    return show(first, options)
  }

  return { cache, query, loader, open, show, showLoaded }
}
