import { inspectCache, type QueryCache } from '@tidemark/core'
import { h, render } from 'preact'
import { History } from './history/history.js'
import { adoptStyles } from './styles/adopt.js'
import { Devtools } from './ui/devtools.js'
import { preview } from './values/preview.js'

/** The options of `mountDevtools`. */
export interface DevtoolsOptions {
  /** Start with the panel open. By default there is only the button that opens it. */
  readonly open?: boolean | undefined
  /** An element for the panel to fill. By default it lies along the bottom of the window. */
  readonly container?: Element | undefined
}

/**
 * Adds a panel that shows the cache's entries, writes and transitions, and returns the way to remove
 * it. Looking watches nothing and loads nothing. On a server it does nothing.
 *
 * @example
 * if (import.meta.env.DEV) mountDevtools(cache)
 */
export function mountDevtools(cache: QueryCache, options: DevtoolsOptions = {}): () => void {
  if (typeof cache?.entries !== 'function' || typeof cache.subscribe !== 'function') {
    throw new TypeError(`Expected a cache from createCache, got ${preview(cache)}`)
  }
  if (cache.server || typeof document === 'undefined') return () => {}

  const { open = false, container } = options
  if (container !== undefined && typeof container?.append !== 'function') {
    throw new TypeError(`Expected \`container\` to be an element, got ${preview(container)}`)
  }

  const inspector = inspectCache(cache)
  const history = new History(inspector)
  const stopListening = cache.subscribe((event) => history.hear(event))

  const host = document.createElement('tidemark-devtools')
  const root = host.attachShadow({ mode: 'open' })
  // A script in the head runs before there is a body.
  const parent = container ?? document.body ?? document.documentElement
  parent.append(host)
  adoptStyles(root)
  render(h(Devtools, { inspector, history, startsOpen: open, docked: !container }), root)

  return () => {
    if (!root.hasChildNodes()) return
    stopListening()
    render(null, root)
    root.replaceChildren()
    host.remove()
    // With the panel gone, nothing else could release them.
    for (const entry of inspector.entries()) if (entry.held) inspector.hold(entry, undefined)
  }
}
