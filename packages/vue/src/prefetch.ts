import { isBusy, type RemoteData } from '@tidemark/core'
import { onServerPrefetch, type App } from 'vue'
import { currentOwner } from './vue-internals.js'

/** A view that a server render may have to wait for. */
export interface Awaitable {
  readonly peek: () => RemoteData<unknown, unknown>
  readonly settled: () => Promise<unknown>
}

const viewsByOwner = /* @__PURE__ */ new WeakMap<object, Awaitable[]>()

const isPending = (view: Awaitable): boolean => isBusy(view.peek())

/** One answer may give another view its input. No such chain is longer than there are views. */
async function settleAll(views: Awaitable[]): Promise<void> {
  for (let rounds = views.length; rounds > 0 && views.some(isPending); rounds--) {
    await Promise.all(views.filter(isPending).map((view) => view.settled()))
  }
}

/** Has a server render wait for the view: in its own component, or else among the `ownerless`. */
export function prefetch(view: Awaitable, onServer: boolean, ownerless: Awaitable[] = []): void {
  const owner = currentOwner()
  if (owner && !viewsByOwner.has(owner)) {
    const views: Awaitable[] = []
    viewsByOwner.set(owner, views)
    // In a browser too: `useId` counts the components that have this hook, and both sides must agree.
    onServerPrefetch(() => settleAll([...ownerless, ...views]))
  }
  if (onServer) (owner ? viewsByOwner.get(owner)! : ownerless).push(view)
}

/** Any component may read a store, so each one waits for the store's queries that are pending. */
export function waitInEveryComponent(app: App, ownerless: Awaitable[]): void {
  app.mixin({
    created() {
      if (ownerless.some(isPending)) onServerPrefetch(() => settleAll(ownerless))
    },
  })
}
