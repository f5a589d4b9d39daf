import { attempt, loading, type RemoteData } from '@tidemark/core'
import { remoteData } from '@tidemark/fp-ts'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import { answer, tell } from './story.js'

export async function fpTs(): Promise<string[]> {
  const states: RemoteData<number>[] = [loading(), await attempt(answer)]
  const records = states.map((value) => sequenceS(remoteData)({ value }))
  return tell(records.map((record) => remoteData.map(record, ({ value }) => value)))
}
