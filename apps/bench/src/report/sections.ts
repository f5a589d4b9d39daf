import { formatAmount, formatTable } from './format.js'
import { describeMachine, describeVersions } from './machine.js'
import type { Figure, Result } from './result.js'
import { caseTables } from './tables.js'
import { peerWins, verdicts } from './verdict.js'

function list(items: string[]): string {
  return items.map((item) => `- ${item}`).join('\n') || 'None in this run.'
}

function shortfalls(results: readonly Result[]): string {
  const all = results.flatMap(verdicts)
  const missed = results.flatMap((result) =>
    verdicts(result)
      .filter(({ met }) => !met)
      .map(
        (miss) =>
          `${result.title}, ${miss.subject}: ${miss.measured}; the target is ${miss.wanted}.`,
      ),
  )
  const wins = results.flatMap((result) =>
    peerWins(result).map((win) => `${result.title}: ${win}.`),
  )
  return [
    '### Where a peer wins',
    list(wins),
    '### Targets missed',
    `${all.length - missed.length} of ${all.length} targets are met. These are not:`,
    list(missed),
  ].join('\n\n')
}

// Eight small cases with one target each read best as one table.
function growthTable(results: readonly Result[]): string {
  const rows = results.map((result) => {
    const { wanted, measured, met } = verdicts(result)[0]!
    const cell = ({ contender, median, spread }: Figure): string =>
      `${contender.label}: ${formatAmount(median, result.unit)} ±${Math.round(spread * 100)}%`
    return [result.title, ...result.figures.map(cell), measured, wanted, met ? 'yes' : '**no**']
  })
  return formatTable([['', 'small', 'ten times that', 'ratio', 'target', 'met'], ...rows])
}

function tables(results: readonly Result[]): string {
  const isGrowth = ({ name }: Result): boolean => name.startsWith('growth-')
  const heading = (title: string, name: string): string =>
    `### ${title}\n\n\`npm run bench -- ${name}\``
  return [
    ...results
      .filter((one) => !isGrowth(one))
      .flatMap((one) => [heading(one.title, one.name), caseTables(one)]),
    heading('Growth', 'growth'),
    growthTable(results.filter(isGrowth)),
  ].join('\n\n')
}

/** The parts of the figures page that a full run writes, by the name of their markers. */
export function pageSections(results: readonly Result[], rounds: number): Record<string, string> {
  const day = new Date().toISOString().slice(0, 10)
  return {
    machine: `Measured on ${day}: ${describeMachine()}. Rounds: ${rounds}.`,
    shortfalls: shortfalls(results),
    tables: tables(results),
    versions: `${describeVersions()}.`,
  }
}
