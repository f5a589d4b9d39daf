import { pollEvery, retryOnError } from '@tidemark/core'
import { given, promise } from '../case.js'
import { expectRefusal } from '../expect-refusal.js'

const loader = (): number => 1

export const badInput = [
  promise('a loader that is no function is refused at once', ({ harness }) => {
    for (const wrong of [Promise.resolve(1), undefined, null, '/api/users']) {
      expectRefusal(() => harness.resource(wrong as never, {}), /loader.*function/)
      expectRefusal(() => harness.task(wrong as never, {}), /loader.*function/)
    }
  }),

  given('source inputs')('a bare value as input is refused at once', ({ harness }) => {
    for (const input of [1, 0, 'id', '', null, { id: 1 }, [1], Promise.resolve(1)]) {
      expectRefusal(() => harness.resource(loader, { input }), /`input`/)
    }
  }),

  promise('a plugin that was not called is refused at once', ({ harness }) => {
    const use = [retryOnError] as never
    expectRefusal(() => harness.resource(loader, { use }), /plugin/)
    expectRefusal(() => harness.task(loader, { use }), /plugin/)
  }),

  promise('a task refuses a plugin for resources', ({ harness }) => {
    expectRefusal(() => harness.task(loader, { use: [pollEvery(1)] as never }), /task/)
  }),

  promise('an unknown concurrency is refused with the four that exist', ({ harness }) => {
    const slip = (): unknown => harness.task(loader, { concurrency: 'switch' as never })
    expectRefusal(slip, /parallel.*queue.*drop.*latest.*switch/)
  }),

  given('fromPromise')('fromPromise refuses what is no promise', ({ harness }) => {
    for (const wrong of [1, undefined, null, {}]) {
      expectRefusal(() => harness.fromPromise!(wrong as never), /promise/)
    }
  }),
]
