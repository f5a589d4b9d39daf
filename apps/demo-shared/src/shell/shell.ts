import type { QueryCache } from '@tidemark/core'
import { mountDevtools } from '@tidemark/devtools'
import { html, render } from 'lit-html'
import { networkPanel } from './network-panel.js'
import { toasts } from './toast.js'
import { visitorPanel } from './visitor-panel.js'

const APPS = { react: 'React', vue: 'Vue', svelte: 'Svelte', signals: 'Signals', rxjs: 'RxJS' }

/** Draws the page around an app, and gives the element to mount that app in. */
export function mountShell(current: keyof typeof APPS, cache: QueryCache): HTMLElement {
  const main = document.createElement('main')
  main.addEventListener('click', revealDetail)
  const links = Object.entries(APPS).map(
    ([app, name]) => html`<a href="/${app}/" aria-current=${app === current}>${name}</a>`,
  )
  const page = html`
    <header class="masthead">
      <a class="brand" href="/">Tidemark</a>
      <nav aria-label="Framework">${links}</nav>
    </header>
    <div class="workbench">
      ${main}
      <aside>${networkPanel()} ${visitorPanel(cache)}</aside>
    </div>
    ${toasts}
  `
  render(page, document.body)
  mountDevtools(cache, { open: matchMedia('(width >= 75rem)').matches })
  return main
}

// On a phone the detail stands below the list, where a tap on a book would seem to do nothing.
function revealDetail({ target }: Event): void {
  if (!(target instanceof Element && target.closest('.book'))) return
  if (matchMedia('(width < 46rem)').matches) document.querySelector('.detail')?.scrollIntoView()
}
