import { createResource } from '@tidemark/core'
import { assertSuccess, record } from '@tidemark/testing'
import { answer, tell } from './story.js'

export async function testing(): Promise<string[]> {
  const resource = createResource(answer)
  const { states, stop } = record(resource)
  assertSuccess(await resource.settled(), 42)
  stop()
  return tell(states)
}
