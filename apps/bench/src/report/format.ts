import type { Case } from '../cases/case.js'

const threeDigits = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 })

/** An amount with its unit: a count, whole bytes, or a time to three digits. */
export function formatAmount(value: number, unit: Case['unit']): string {
  if (unit === 'count') return value.toLocaleString('en')
  if (unit === 'bytes') return `${Math.round(value).toLocaleString('en')} B`
  const rounded = Math.abs(Number(value.toPrecision(3)))
  const step = [1e3, 1e6, 1e9].filter((start) => rounded >= start).length
  return `${threeDigits(value / 1000 ** step)} ${['ns', 'µs', 'ms', 's'][step]}`
}

/** A ratio, to three digits. */
export function formatRatio(ratio: number): string {
  return `${threeDigits(ratio)}×`
}

/** A Markdown table whose first row is its head, padded so that it reads in a terminal too. */
export function formatTable([head = [], ...body]: string[][]): string {
  const widths = head.map((cell, at) =>
    Math.max(cell.length, ...body.map((row) => row[at]!.length)),
  )
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at]!)).join(' | ')} |`)
    .join('\n')
}

/** A Markdown list. */
export function formatList(items: string[]): string {
  return items.map((item) => `- ${item}`).join('\n') || 'None in this run.'
}
