import { effect } from '@preact/signals-core'
import { noChange } from 'lit-html'
import { AsyncDirective, directive } from 'lit-html/async-directive.js'

class Watch extends AsyncDirective {
  #view?: () => unknown
  #stop?: () => void

  render(view: () => unknown): unknown {
    this.#view = view
    this.disconnected()
    if (this.isConnected) this.reconnected()
    return noChange
  }

  override reconnected(): void {
    this.#stop = effect(() => this.setValue(this.#view?.()))
  }

  override disconnected(): void {
    this.#stop?.()
  }
}

/** Renders a view, and again whenever a signal that it read changes. */
export const watch = directive(Watch)
