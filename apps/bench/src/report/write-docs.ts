import { existsSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { drawChart } from './chart.js'
import { headline } from './headline.js'
import { between } from './markers.js'
import type { Result } from './result.js'
import { pageSections } from './sections.js'

const charted = [
  ['size-states', 'size-resource'],
  ['chain', 'combine-1000'],
  ['lifecycle', 'refresh'],
  ['vue-lifecycle', 'vue-refresh'],
  ['heap', 'vue-heap'],
].flat()

async function writePage(filepath: string, page: string): Promise<void> {
  await writeFile(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }))
}

/** Puts a full run's results into the figures page, its chart and the README under `root`. */
export async function writeDocs(
  root: string,
  results: readonly Result[],
  rounds: number,
): Promise<void> {
  const figures = join(root, 'docs', 'figures.md')
  let page = await readFile(figures, 'utf8')
  for (const [name, body] of Object.entries(pageSections(results, rounds))) {
    const filled = between(page, name, body)
    if (!filled) throw new Error(`${figures} needs <!-- ${name} --> and <!-- /${name} -->`)
    page = filled
  }
  await writePage(figures, page)

  const panels = charted.flatMap((name) => results.filter((result) => result.name === name))
  await writeFile(join(root, 'docs', 'figures.svg'), drawChart(panels))

  const readme = join(root, 'README.md')
  const front =
    existsSync(readme) && between(await readFile(readme, 'utf8'), 'figures', headline(results))
  if (front) await writePage(readme, front)
}
