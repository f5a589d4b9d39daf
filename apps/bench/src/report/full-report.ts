import { formatList } from './format.js'
import { describeRun, describeVersions } from './machine.js'
import type { Result } from './result.js'
import { caseTables } from './tables.js'
import { peerWins, verdicts } from './verdict.js'

/** How many targets are met, and a line for each that is not. */
export function targetsMissed(results: readonly Result[]): string {
  const all = results.flatMap((result) => verdicts(result).map((one) => ({ ...one, result })))
  const missed = all
    .filter(({ met }) => !met)
    .map(
      ({ result, subject, measured, wanted }) =>
        `${result.title}, ${subject}: ${measured}; the target is ${wanted}.`,
    )
  const count = `${all.length - missed.length} of ${all.length} targets are met.`
  return missed.length ? `${count} These are not:\n\n${formatList(missed)}` : count
}

/** A page with every figure and target of a run. */
export function fullReport(results: readonly Result[], rounds: number): string {
  const wins = results.flatMap((one) => peerWins(one).map((win) => `${one.title}: ${win}.`))
  return [
    '# Results',
    `\`npm run bench\` writes this page, by [this method](README.md). ${describeRun(rounds)}`,
    '## Targets',
    targetsMissed(results),
    '## Where a peer wins',
    formatList(wins),
    '## Every case',
    'The ratio is to the first row. The spread is half the distance between the quartiles.',
    ...results.flatMap((one) => [`### ${one.title} (\`${one.name}\`)`, caseTables(one)]),
    '## Versions',
    `${describeVersions()}.`,
  ].join('\n\n')
}
