import { openCache } from '@tidemark/demo-shared'
import { BehaviorSubject } from 'rxjs'

/** The app's one cache. A module may hold it, since no server renders this page. */
export const cache = openCache()

/** The book whose details show, if any. */
export const selectedId$ = new BehaviorSubject<number | undefined>(undefined)
