import { html, render } from 'lit-html'
import { repeat } from 'lit-html/directives/repeat.js'

const LIFETIME = 15_000
const MOST_SHOWN = 3

interface Toast {
  readonly text: string
}

let shown: readonly Toast[] = []

/** Where the messages appear. */
export const toasts = document.createElement('div')
toasts.className = 'toasts'

/** Tells the reader that something went wrong, at the top of the page. */
export function toast(text: string): void {
  const added = { text }
  show([...shown, added].slice(-MOST_SHOWN))
  setTimeout(dismiss, LIFETIME, added)
}

function dismiss(gone: Toast): void {
  show(shown.filter((other) => other !== gone))
}

function show(next: readonly Toast[]): void {
  shown = next
  const view = (item: Toast): unknown => html`
    <div class="problem">
      <p role="alert">${item.text}</p>
      <button @click=${() => dismiss(item)}>Dismiss</button>
    </div>
  `
  render(
    repeat(shown, (item) => item, view),
    toasts,
  )
}
