import { expectTypeOf, test } from 'vitest'
import { createResource, failure, fromResult, success, type Edit, type Result } from '../index.js'

declare const fetchTitles: (list: number) => Promise<readonly string[]>
declare const add: (list: number, title: string) => Promise<{ title: string }>

const { mutate } = createResource(fetchTitles, { manual: true })

test('update gets the data, send the input, and commit and the caller the reply', () => {
  const result = mutate({
    update(titles) {
      expectTypeOf(titles).toEqualTypeOf<readonly string[]>()
      return [...titles, 'draft']
    },
    send(list) {
      expectTypeOf(list).toEqualTypeOf<number>()
      return add(list, 'draft')
    },
    commit(titles, reply) {
      expectTypeOf(reply).toEqualTypeOf<{ title: string }>()
      return [...titles, reply.title]
    },
    refresh: true,
    parallel: true,
  })
  expectTypeOf(result).toEqualTypeOf<Promise<Result<{ title: string }>>>()
})

test('an edit keeps the type of the data, and needs both update and send', () => {
  const send = (list: number) => add(list, 'draft')
  void mutate({ update: () => [], send })
  // @ts-expect-error update gives other data
  void mutate({ update: () => [1], send })
  // @ts-expect-error update gives nothing
  void mutate({ update() {}, send })
  // @ts-expect-error commit gives the reply, not the data
  void mutate({ update: () => [], send, commit: (_, reply) => reply })
  // @ts-expect-error send takes another input
  void mutate({ update: () => [], send: (list: string) => list })
  // @ts-expect-error send was called too soon
  void mutate({ update: () => [], send: send(1) })
  // @ts-expect-error no send
  void mutate({ update: () => [] })
  // @ts-expect-error no update
  void mutate({ send })
})

test('the result is a success or a failure, never not asked', async () => {
  const result = await mutate({ update: (titles) => titles, send: () => 1 })
  if (result.status !== 'failure') expectTypeOf(result.data).toEqualTypeOf<number>()
  // @ts-expect-error an edit is never dropped
  expectTypeOf(result.status === 'notAsked')
})

test("the error is the resource's", async () => {
  const edit: Edit<number, string> = { update: (count) => count + 1, send: () => 'saved' }
  const caught = await createResource(() => 1, { catch: String }).mutate(edit)
  const loader = fromResult(() => (Math.random() ? success(Math.random()) : failure('gone')))
  const typed = await createResource(loader).mutate(edit)
  expectTypeOf(caught).toEqualTypeOf<Result<string, string>>()
  expectTypeOf(typed).toEqualTypeOf<Result<string, Error | 'gone'>>()
  // @ts-expect-error the error is a string
  expectTypeOf(caught.error?.message)
})
