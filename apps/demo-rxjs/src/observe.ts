import { noChange } from 'lit-html'
import { AsyncDirective, directive } from 'lit-html/async-directive.js'
import type { Observable, Subscription } from 'rxjs'

class Observe extends AsyncDirective {
  #view$?: Observable<unknown>
  #subscription: Subscription | undefined

  render(view$: Observable<unknown>): unknown {
    this.#view$ = view$
    this.disconnected()
    if (this.isConnected) this.reconnected()
    return noChange
  }

  override reconnected(): void {
    this.#subscription = this.#view$?.subscribe((view) => this.setValue(view))
  }

  override disconnected(): void {
    this.#subscription?.unsubscribe()
  }
}

/** Renders the latest view of a stream, as Angular's `async` pipe does. */
export const observe = directive(Observe)
