import { attempt, isFailure, type QueryCache } from '@tidemark/core'
import { html, type TemplateResult } from 'lit-html'
import * as api from '../api/client.js'
import { explain } from '../explain.js'
import { toast } from './toast.js'

/** The way to a second tab, and the way to become a new visitor. */
export function visitorPanel(cache: QueryCache): TemplateResult {
  async function signOut(): Promise<void> {
    const result = await attempt(api.signOut)
    if (isFailure(result)) toast(`Could not sign out. ${explain(result.error)}`)
    // One call empties the screen, both storages and every other tab.
    else cache.clear()
  }

  return html`
    <section class="card" aria-label="Visitor">
      <h2>Visitor</h2>
      <p class="muted">
        Your list survives a reload, and your stars reach other tabs. Signing out forgets it all.
      </p>
      <footer>
        <a href=${location.pathname} target="_blank">Open a second tab</a>
        <button @click=${signOut}>Sign out</button>
      </footer>
    </section>
  `
}
