import { expectTypeOf, test } from 'vitest'
import {
  createTask,
  failure,
  fromResult,
  success,
  type LoaderContext,
  type Outcome,
  type RemoteData,
  type Task,
} from '../index.js'

declare const save: (title: string) => Promise<number>

test('the data and the input come from the function, which needs no option', () => {
  const task = createTask(save)
  expectTypeOf(task).toEqualTypeOf<Task<number, Error, string>>()
  expectTypeOf(task.state).toEqualTypeOf<RemoteData<number>>()
  expectTypeOf(task.run('title')).toEqualTypeOf<Promise<Outcome<number>>>()
  // @ts-expect-error the input is missing
  void task.run()
  // @ts-expect-error the input is a string
  void task.run(1)
  // @ts-expect-error the function was called too soon
  createTask(save('title'))
})

test('a function of no input runs with none', () => {
  void createTask(() => 1).run()
  void createTask((_, { signal }) => signal.aborted).run()
  // @ts-expect-error it takes no input
  void createTask(() => 1).run('title')
})

test('the context is typed with no annotation', () => {
  createTask((_: File, context) => expectTypeOf(context).toEqualTypeOf<LoaderContext>())
  // @ts-expect-error a task has one input
  createTask((title: string, done: boolean) => [title, done])
})

test("the error comes from catch, joined with a fromResult function's own", async () => {
  const signUp = fromResult(async (name: string, { signal }) => {
    if (signal.aborted) return failure({ field: 'name' })
    return name ? success(name.length) : failure('no-name')
  })
  type Own = 'no-name' | { readonly field: 'name' }
  expectTypeOf(createTask(save, { catch: String })).toEqualTypeOf<Task<number, string, string>>()
  expectTypeOf(createTask(signUp)).toEqualTypeOf<Task<number, Error | Own, string>>()
  const { error } = await createTask(signUp, { catch: () => 500 }).run('Ada')
  expectTypeOf(error).toEqualTypeOf<number | Own | undefined>()
  // @ts-expect-error it has no such error
  expectTypeOf(error === 'no-mail')
})

test('it takes the four kinds of concurrency, and nothing that is for resources', () => {
  for (const concurrency of ['parallel', 'queue', 'drop', 'latest'] as const) {
    createTask(save, { concurrency })
  }
  // @ts-expect-error there is no such kind
  createTask(save, { concurrency: 'serial' })
  // @ts-expect-error a task has no initial state
  createTask(save, { initial: success(1) })
  // @ts-expect-error a task cannot be refreshed
  createTask(save).refresh()
})
