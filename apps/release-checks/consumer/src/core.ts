import { combine, createResource, map, retryOnError, success } from '@tidemark/core'
import { answer, tell } from './story.js'

export async function core(): Promise<string[]> {
  const { peek, settled } = createResource(answer, { use: [retryOnError()] })
  const before = peek()
  const sum = map(combine([await settled(), success(0)]), ([a, b]) => a + b)
  return tell([before, sum])
}
