import { formatAmount, formatRatio, formatTable } from './format.js'
import type { Result } from './result.js'
import { verdicts } from './verdict.js'

/** The figures of a case, each also as a ratio to the first. */
function figureTable({ figures, unit, name }: Result): string {
  const first = figures[0]!
  const rows = [
    ['contender', 'median', 'spread', 'ratio'],
    ...figures.map(({ contender, median, spread }) => [
      contender.label + (contender.side === 'floor' ? ' (floor)' : ''),
      formatAmount(median, unit),
      `±${Math.round(spread * 100)}%`,
      first.median ? formatRatio(median / first.median) : '',
    ]),
  ]
  // A size is the same every time.
  const isExact = name.startsWith('size-')
  return formatTable(isExact ? rows.map((row) => row.filter((_, at) => at !== 2)) : rows)
}

/** The targets of a case, and whether each is met. */
function targetTable(result: Result): string {
  return formatTable([
    ['of', 'target', 'measured', 'met'],
    ...verdicts(result).map(({ subject, wanted, measured, met }) => [
      subject,
      wanted,
      measured,
      met ? 'yes' : '**no**',
    ]),
  ])
}

/** The figures of a case, and its targets if it has any. */
export function caseTables(result: Result): string {
  return figureTable(result) + (result.targets.length ? `\n\n${targetTable(result)}` : '')
}
