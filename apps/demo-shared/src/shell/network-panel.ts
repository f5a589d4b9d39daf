import { createResource, isBusy, isFailure, readJson } from '@tidemark/core'
import { html, nothing, render, type TemplateResult } from 'lit-html'
import type { Network } from '../api/model.js'
import { faults, request, send } from '../api/request.js'
import { explain } from '../explain.js'
import { toast } from './toast.js'

const SLIDERS = [
  { name: 'latency', label: 'Latency', unit: 'ms', max: 3000, step: 50 },
  { name: 'jitter', label: 'Jitter', unit: 'ms', max: 3000, step: 50 },
  { name: 'failureRate', label: 'Failure rate', unit: '%', max: 100, step: 5 },
] as const

const SWITCHES = [
  { name: 'failNext', label: 'Fail the next request' },
  { name: 'loseNextReply', label: 'Lose the next write’s reply' },
] as const

/** The controls for the faults that the server makes. It uses core with no adapter. */
export function networkPanel(): HTMLElement {
  const panel = document.createElement('section')
  panel.className = 'card network'
  panel.setAttribute('aria-label', 'Network')

  const network = createResource(async () => readJson<Network>(await request('/network')))

  async function change(patch: Partial<Network>): Promise<void> {
    const result = await network.mutate({
      update: (settings) => ({ ...settings, ...patch }),
      send: async () => readJson(await send('PATCH', '/network', patch)),
    })
    if (isFailure(result)) toast(`Could not change the network. ${explain(result.error)}`)
  }

  // The server turns a switch off when it spends it.
  faults.addEventListener('fault', () => void network.refresh())

  network.subscribe((state) => {
    panel.setAttribute('aria-busy', String(isBusy(state)))
    const view = html`
      <header>
        <h2>Network</h2>
        <span class="muted">for this browser only</span>
      </header>
      ${state.error ? html`<p class="problem" role="alert">${explain(state.error)}</p>` : nothing}
      ${state.data ? controls(state.data, change) : nothing}
    `
    render(view, panel)
  })
  return panel
}

function controls(network: Network, change: (patch: Partial<Network>) => unknown): TemplateResult {
  const sliders = SLIDERS.map(
    ({ name, label, unit, max, step }) => html`
      <div class="slider">
        <label for=${name}>${label}</label>
        <input
          id=${name}
          type="range"
          max=${max}
          step=${step}
          .value=${String(network[name])}
          @input=${(event: { target: HTMLInputElement }) =>
            change({ [name]: event.target.valueAsNumber })}
        />
        <span>${network[name]} ${unit}</span>
      </div>
    `,
  )
  const switches = SWITCHES.map(
    ({ name, label }) => html`
      <button aria-pressed=${network[name]} @click=${() => change({ [name]: !network[name] })}>
        ${label}
      </button>
    `,
  )
  return html`
    ${sliders} ${switches}
    <p class="muted">
      The buttons spare the readers poll. To see the poll retry, raise the failure rate.
    </p>
  `
}
