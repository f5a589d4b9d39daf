import type { QueryView } from '@tidemark/core'
import { onMount } from 'svelte'

type View = QueryView<unknown, unknown, unknown>

/**
 * The view, showing a restored entry as the server rendered it until the component has mounted. Svelte
 * does not tell hydration from a first render, but in that the mount comes before the paint.
 */
export function asServed(view: View): View {
  if (!view.isRestored()) return view
  let waiting: Set<() => void> | undefined = new Set()
  try {
    onMount(() => {
      const starts = waiting
      waiting = undefined
      starts?.forEach((start) => start())
    })
  } catch {
    // Outside a component nothing hydrates.
    return view
  }

  const peek: View['peek'] = () => view.peek({ hydrating: !!waiting })
  const subscribe: View['subscribe'] = (hear, options) => {
    if (!waiting) return view.subscribe(hear, options)
    let stop = (): unknown => waiting?.delete(start)
    const start = (): void => void (stop = view.subscribe(hear, options))
    waiting.add(start)
    hear(peek())
    return () => void stop()
  }
  return {
    ...view,
    peek,
    subscribe,
    get state() {
      return view.state
    },
  }
}
