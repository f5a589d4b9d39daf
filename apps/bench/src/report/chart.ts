import { formatAmount } from './format.js'
import type { Figure, Result } from './result.js'

const PANEL_WIDTH = 440
const LABEL_WIDTH = 176
const BAR_WIDTH = 176
const ROW_HEIGHT = 22
const MARGIN = 20

// The chart brings its own background, so it reads even where the page's theme is not the system's.
const style = `
  svg { --paper: #fff; --ink: #1f2328; --ours: #0b7285; --peer: #8c959f; font: 12px system-ui, sans-serif }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #e6edf3; --ours: #3bc9db; --peer: #6e7681 }
  }
  text { fill: var(--ink) }
  .title { font-size: 14px; font-weight: 600 }
  .paper { fill: var(--paper) }
  .ours { fill: var(--ours) }
  .peer { fill: var(--peer) }
  .floor { fill: none; stroke: var(--peer) }
`

function text(x: number, y: number, words: string, attributes = ''): string {
  const escaped = words.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  return `<text x="${x}" y="${y}"${attributes}>${escaped}</text>`
}

function bar(x: number, y: number, width: number, side: string): string {
  return `<rect class="${side}" x="${x}" y="${y - 11}" width="${width}" height="14" rx="2"/>`
}

function panel({ title, unit, figures }: Result, x: number, y: number): string[] {
  const longest = Math.max(...figures.map(({ median }) => median))
  const row = ({ contender, median }: Figure, index: number): string[] => {
    const [left, baseline] = [x + LABEL_WIDTH, y + (index + 1) * ROW_HEIGHT + 2]
    const width = Math.max(2, Math.round((median / longest) * BAR_WIDTH))
    return [
      text(left - 8, baseline, contender.label, ' text-anchor="end"'),
      bar(left, baseline, width, contender.side),
      text(left + width + 6, baseline, formatAmount(median, unit)),
    ]
  }
  const ranked = [...figures].sort((a, b) => a.median - b.median)
  return [text(x, y, title, ' class="title"'), ...ranked.flatMap(row)]
}

function legend(y: number): string[] {
  const sides = Object.entries({ ours: 'Tidemark', peer: 'peer', floor: 'hand-written floor' })
  return [
    ...sides.flatMap(([side, label], index) => [
      bar(MARGIN + index * 100, y, 14, side),
      text(MARGIN + index * 100 + 20, y, label),
    ]),
    text(MARGIN + PANEL_WIDTH, y, 'Medians. Shorter is better; each panel has its own scale.'),
  ]
}

/** An SVG with a panel of bars for each result, two abreast. */
export function drawChart(results: readonly Result[]): string {
  const shapes = legend(MARGIN + 10)
  let y = MARGIN + 48
  for (let first = 0; first < results.length; first += 2) {
    const pair = results.slice(first, first + 2)
    shapes.push(...pair.flatMap((one, column) => panel(one, MARGIN + column * PANEL_WIDTH, y)))
    y += (Math.max(...pair.map(({ figures }) => figures.length)) + 2) * ROW_HEIGHT
  }
  const [width, height] = [2 * (PANEL_WIDTH + MARGIN), y - MARGIN]
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>Size, time and heap of Tidemark beside its peers</title>',
    `<style>${style}</style>`,
    `<rect class="paper" width="${width}" height="${height}" rx="8"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n')
}
