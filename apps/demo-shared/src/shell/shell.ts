import { html, render } from 'lit-html'
import { networkPanel } from './network-panel.js'
import { runTimeline, timeline } from './timeline.js'
import { toasts } from './toast.js'

const APPS = { rxjs: 'RxJS', signals: 'Signals', vue: 'Vue', svelte: 'Svelte' }

/** Draws the page around an app, and gives the element to mount that app in. */
export function mountShell(current: keyof typeof APPS): HTMLElement {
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
      <aside>${timeline} ${networkPanel()}</aside>
    </div>
    ${toasts}
  `
  render(page, document.body)
  runTimeline()
  return main
}

// On a phone the detail stands below the list, where a tap on a book would seem to do nothing.
function revealDetail({ target }: Event): void {
  if (!(target instanceof Element && target.closest('.book'))) return
  if (matchMedia('(width < 46rem)').matches) document.querySelector('.detail')?.scrollIntoView()
}
