import { BehaviorSubject } from 'rxjs'

/** The book whose details show, if any. */
export const selectedId$ = new BehaviorSubject<number | undefined>(undefined)
