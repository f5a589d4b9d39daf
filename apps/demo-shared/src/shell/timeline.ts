import type { RemoteData } from '@tidemark/core'
import { html, render, type TemplateResult } from 'lit-html'
import { repeat } from 'lit-html/directives/repeat.js'

type State = RemoteData<unknown, unknown>

/** A state and the time that it lasted, in seconds since the page opened. */
interface Block {
  readonly status: State['status']
  readonly attempt: number | undefined
  readonly start: number
  end?: number
}

const SECONDS_SHOWN = 10
const BLOCKS_KEPT = 60
const STATUSES = ['notAsked', 'loading', 'success', 'failure', 'refreshing', 'optimistic']

// Listed here, so that their order is the same whichever component starts first.
const LANES = ['books', 'book', 'author', 'export', 'add', 'readers']

const lanes = new Map(LANES.map((name): [string, Block[]] => [name, []]))
const now = (): number => performance.now() / 1000

/** The panel that draws every lane. */
export const timeline = document.createElement('section')
timeline.className = 'card timeline'
timeline.setAttribute('aria-label', 'Timeline')
timeline.style.setProperty('--seconds', String(SECONDS_SHOWN))

/** Gives the listener that draws states on the lane of this name. */
export function lane(name: string): (state: State) => void {
  const blocks: Block[] = []
  lanes.set(name, blocks)
  return ({ status, attempt }) => {
    const last = blocks.at(-1)
    // New data or progress under the same status only lengthens the block.
    if (last?.status === status && last.attempt === attempt) return
    if (last) last.end = now()
    blocks.push({ status, attempt, start: now() })
    if (blocks.length > BLOCKS_KEPT) blocks.shift()
    render(panel(), timeline)
    advance()
  }
}

/** Keeps the lanes sliding; in steps of a second for those who asked for less motion. */
export function runTimeline(): void {
  advance()
  if (matchMedia('(prefers-reduced-motion)').matches) setTimeout(runTimeline, 1000)
  else requestAnimationFrame(runTimeline)
}

// The stylesheet places every block from this one number.
function advance(): void {
  timeline.style.setProperty('--now', String(now()))
}

function panel(): TemplateResult {
  return html`
    <header>
      <h2>Timeline</h2>
      <span class="muted">the last ${SECONDS_SHOWN} seconds</span>
    </header>
    ${Array.from(lanes, ([name, blocks]) => laneView(name, blocks))}
    <ul class="legend" aria-label="Colours">
      ${STATUSES.map((status) => html`<li data-status=${status}>${status}</li>`)}
    </ul>
  `
}

function laneView(name: string, blocks: readonly Block[]): TemplateResult {
  return html`
    <div class="lane" role="group" aria-label="${name} lane">
      <span>${name}</span>
      <div class="track" aria-hidden="true">${repeat(blocks, (block) => block, blockView)}</div>
      <code>${blocks.at(-1)?.status}</code>
    </div>
  `
}

function blockView({ status, attempt, start, end }: Block): TemplateResult {
  const times = `--start: ${start}; --end: ${end ?? 'var(--now)'}`
  return html`<i data-status=${status} title=${status} style=${times}>${attempt}</i>`
}
