// Runs in the browser, and gives the devtools' tests a cache whose requests they answer by hand.
import * as core from '@tidemark/core'
import * as devtools from '@tidemark/devtools'
import * as rxjs from '@tidemark/rxjs'
import * as signals from '@tidemark/signals'
import * as svelte from '@tidemark/svelte'
import { manualLoader } from '@tidemark/testing'
import * as vue from '@tidemark/vue'

const cache = core.createCache()
const server = manualLoader<unknown, unknown>()
const book = core.defineQuery('book', (id: unknown, context) => server(id, context))
const shelf = core.defineQuery('shelf', (id: unknown, context) => server(id, context))
let remove = (): void => {}

const app = {
  core,
  devtools,
  adapters: { rxjs, signals, svelte, vue },
  cache,
  server,
  book,
  shelf,
  sends: manualLoader<void, unknown>(),

  mount(options: devtools.DevtoolsOptions = { open: true }): void {
    remove = devtools.mountDevtools(cache, options)
  },
  remove: (): void => remove(),

  /** Watches a book as a component would, and writes its state into the page. */
  show(id: unknown, use: core.ResourcePlugin[] = []): () => void {
    return cache.view(book.at(id), { use }).subscribe(({ status, data, error }) => {
      const detail = error?.message ?? JSON.stringify(data) ?? ''
      document.querySelector('output')!.value = `${status} ${detail}`
    })
  },

  /** Answers the request with this index, once it has been made. */
  async answer(index: number, data: unknown): Promise<void> {
    await (await server.called(index)).resolve(data)
  },
}

declare global {
  /** What the page offers to `page.evaluate`. */
  var app: App
}
type App = typeof app

globalThis.app = app
