import { createResource, NoDataError, notAsked } from '@tidemark/core'
import { fromEffect, toEffect } from '@tidemark/effect'
import * as Effect from 'effect/Effect'
import { answer, tell } from './story.js'

export async function effect(): Promise<string[]> {
  const { peek, settled } = createResource(fromEffect(() => Effect.promise(answer)))
  return tell([peek(), await settled()])
}

/** With a second copy of core, the bridge's error would be of another class. */
export function oneCore(): boolean {
  return Effect.runSync(Effect.flip(toEffect(notAsked()))) instanceof NoDataError
}
