import { existsSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { drawChart } from './chart.js'
import { formatList } from './format.js'
import { fullReport } from './full-report.js'
import { describeMachine, describeRun } from './machine.js'
import { between } from './markers.js'
import type { Result } from './result.js'
import { headlineRows, losses, summary, summaryRows } from './summary.js'

const charted = [
  ['size-query', 'size-react'],
  ['vue-hit', 'react-entries'],
  ['vue-miss', 'cache-heap'],
  ['vue-lifecycle', 'vue-refresh'],
].flat()

async function writePage(filepath: string, page: string): Promise<void> {
  await writeFile(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }))
}

/** Puts a full run's results into its own page, the figures page, its chart and the README under `root`. */
export async function writeDocs(
  root: string,
  results: readonly Result[],
  rounds: number,
): Promise<void> {
  await writePage(join(root, 'apps', 'bench', 'RESULTS.md'), fullReport(results, rounds))

  const sections = {
    machine: describeRun(rounds),
    summary: summary(results, summaryRows),
    losses: formatList(losses(results)),
  }
  const figures = join(root, 'docs', 'figures.md')
  let page = await readFile(figures, 'utf8')
  for (const [name, body] of Object.entries(sections)) {
    const filled = between(page, name, body)
    if (!filled) throw new Error(`${figures} needs <!-- ${name} --> and <!-- /${name} -->`)
    page = filled
  }
  await writePage(figures, page)

  const panels = charted.flatMap((name) => results.filter((result) => result.name === name))
  await writeFile(join(root, 'docs', 'figures.svg'), drawChart(panels))

  const headline = `${summary(results, headlineRows)}\n\nMedians of \`npm run bench\` on ${describeMachine()}.`
  const readme = join(root, 'README.md')
  const front = existsSync(readme) && between(await readFile(readme, 'utf8'), 'figures', headline)
  if (front) await writePage(readme, front)
}
