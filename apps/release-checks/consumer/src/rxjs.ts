import { resource } from '@tidemark/rxjs'
import { firstValueFrom, of, take, toArray } from 'rxjs'
import { tell } from './story.js'

export async function rxjs(): Promise<string[]> {
  const { state$ } = resource(async (half: number) => half * 2, { input: of(21) })
  return tell(await firstValueFrom(state$.pipe(take(2), toArray())))
}
