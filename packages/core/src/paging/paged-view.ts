import { ask, subscribe } from '../cache/views/controls.js'
import type { Place } from '../cache/views/locator.js'
import type { View } from '../cache/views/view.js'
import type { PeekOptions } from '../cache/view-types.js'
import { Channel } from '../listeners/channel.js'
import type { SubscribeOptions } from '../listeners/source.js'
import type { AnyState } from '../state/infer.js'
import { notAsked } from '../state/make.js'
import { PageLoad } from './page-load.js'
import type { Identify } from './pages.js'

/** The members `loadMore` and `more` of a view. */
export function extendView(view: View, id: Identify | undefined): object {
  const channel = new Channel(notAsked())
  const stateAt = (place: Place | undefined): AnyState =>
    (!view.closed && view.entryAt(place)?.nextPage?.state) || notAsked()
  const peek = (supposed?: PeekOptions): AnyState => stateAt(view.locator.read(supposed))

  view.redrawMore = () => {
    const delivery = channel.stage(stateAt(view.place))
    if (delivery) view.store.rounds.later(() => channel.inTurn(delivery))
  }
  function onDispose(): void {
    channel.closed = true
    channel.publish(notAsked())
    channel.dismiss()
  }

  return {
    loadMore: (): Promise<AnyState> =>
      ask(view, (entry) => ((entry.nextPage ??= new PageLoad(entry)) as PageLoad).ask(id)),
    more: {
      get state(): AnyState {
        return channel.first ? channel.state : peek()
      },
      peek,
      subscribe(hear: (state: AnyState) => void, options?: SubscribeOptions): () => void {
        // Only a view with a subscriber follows its input, and is redrawn.
        const leaveView = subscribe.call(view, () => {}, { ...options, onDispose })
        const listener = channel.listen(hear, options?.onDispose)
        return () => {
          listener.leave()
          leaveView()
        }
      },
    },
  }
}
