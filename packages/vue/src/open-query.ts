import {
  failure,
  inputKey,
  isBusy,
  type InputGetter,
  type Outcome,
  type Query,
  type QueryCache,
  type QueryView,
  type SharedViewOptions,
  type ViewControls,
} from '@tidemark/core'
import { toValue, type Ref } from 'vue'
import { asServed, findHydration, type ViewSource } from './hydration.js'
import { followInput, type RefOrGetter } from './input.js'
import { listen, onScopeEnd } from './lifetime.js'
import { adopt, findInstallation, useCache } from './plugin.js'
import { prefetch } from './prefetch.js'
import { isServer, onRenderEnd } from './server.js'
import { mirror, type StateRefs } from './state-refs.js'
import { untracked } from './untracked.js'

/** The options of `useQuery` and `usePagedQuery`: a view's, with sources of Vue's kind. */
export interface UseQueryOptions<A, E = Error, I = void> extends SharedViewOptions<A, E, I> {
  /** A ref or a getter. It is compared by value, nested fields included; `undefined` loads nothing. */
  readonly input?: Readonly<Ref<NoInfer<I> | undefined>> | InputGetter<NoInfer<I>> | undefined
  /** A ref or a getter. While it is `false`, the query acts as with an `undefined` input. */
  readonly enabled?: RefOrGetter<boolean> | undefined
  /** With `false`, a server render does not wait for it and shows it as loading. */
  readonly ssr?: boolean | undefined
  /** The cache to use in place of the app's. */
  readonly cache?: QueryCache | undefined
}

/** What `useQuery` returns: the state as refs, and the view's controls. */
export interface UseQueryReturn<A, E = Error, I = void>
  extends StateRefs<A, E>, ViewControls<A, E, I> {}

/** A view, tied to the current scope. */
interface OpenQuery<A, E, I, Extra> {
  readonly view: QueryView<A, E, I> & Extra
  readonly members: UseQueryReturn<A, E, I>
  /** Gives another source of the view the same lifetime, as refs. */
  readonly show: <B>(source: ViewSource<B, E>) => StateRefs<B, E>
}

/** Reads each nested field, so that Vue follows them all. */
function readDeeply(input: unknown): void {
  try {
    inputKey(input)
  } catch {
    // The view shows an input that cannot be compared as its failure.
  }
}

/** The body of `useQuery`, on which `usePagedQuery` builds. */
export function openQuery<A, E, I, Extra>(
  query: Query<A, E, I, Extra>,
  options: UseQueryOptions<A, E, I> = {},
): OpenQuery<A, E, I, Extra> {
  const cache = options.cache ? adopt(options.cache) : useCache()
  const { ssr = true, keepPrevious, placeholder, use } = options
  const installation = findInstallation()
  const hearers: (() => void)[] = []
  const hearAll = (): void => hearers.forEach((hear) => hear())
  const input = followInput<I>('input', options.input, hearAll, readDeeply)
  const enabled = followInput('enabled', options.enabled, hearAll)
  const view = cache.view(query, { input: input!, enabled, keepPrevious, placeholder, use })

  const onServer = cache.server || isServer()
  const hydrating = onServer ? undefined : findHydration(installation?.hydrating)
  const frozen = onServer && !ssr ? () => true : hydrating
  if (ssr) prefetch(view, onServer, installation?.ownerless)

  function show<B>(source: ViewSource<B, E>): StateRefs<B, E> {
    const shown = frozen ? asServed(source, frozen, ssr) : source
    const [refs, hear] = mirror(shown, () => [input?.track(), enabled?.track()])
    const stop = listen(shown, hear)
    hearers.push(hear)
    onScopeEnd(stop)
    onRenderEnd(stop)
    return refs
  }

  /** To wait for a stale answer's reload would hold up the hydration that it must follow. */
  async function settled(): Promise<Outcome<A, E>> {
    const served = toValue(hydrating) && view.peek({ hydrating: true })
    if (!served || isBusy(served)) return view.settled()
    return served.status === 'failure' ? failure<E>(served.error) : served
  }

  function dispose(): void {
    view.dispose()
    input?.stop()
    enabled?.stop()
  }

  const members = Object.assign(show(view), {
    refresh: view.refresh,
    settled: hydrating ? untracked(settled) : view.settled,
    setData: view.setData,
    updateData: untracked(view.updateData),
    mutate: untracked(view.mutate),
    dispose,
  })
  return { view, members, show }
}
