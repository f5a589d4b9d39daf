import { parseArgs } from 'node:util'
import { hasFirstRelease } from './cases/first-release.js'
import { selectCases } from './cases/index.js'
import { rootDir } from './paths.js'
import { targetsMissed } from './report/full-report.js'
import { measureCase, type Result } from './report/result.js'
import { caseTables } from './report/tables.js'
import { writeDocs } from './report/write-docs.js'

async function main(): Promise<void> {
  const { positionals: names, values } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: 'string' } },
  })
  const isFullRun = !names.length
  const rounds = Number(values.rounds ?? (isFullRun ? 2 : 1))
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new RangeError(`Expected --rounds to be a whole number from 1 up, got ${values.rounds}`)
  }

  if (!hasFirstRelease)
    console.log('This clone lacks the first release, so no case compares with it.')

  const results: Result[] = []
  const failed: string[] = []
  for (const work of selectCases(names)) {
    console.log(`\n${work.title} (${work.name})\n`)
    try {
      // Only times depend on how busy the machine is.
      results.push(await measureCase(work, work.unit === 'nanoseconds' ? rounds : 1))
      console.log(caseTables(results.at(-1)!))
    } catch (error) {
      // The other cases still count.
      console.error((error as Error).message)
      failed.push(work.name)
    }
  }
  console.log(`\n${targetsMissed(results)}`)
  if (isFullRun) {
    await writeDocs(rootDir, results, rounds)
    console.log('\nThe figures are in apps/bench/RESULTS.md, docs/figures.md and the README.')
  }
  if (failed.length)
    throw new Error(`These cases failed, and have no figures: ${failed.join(', ')}`)
}

await main().catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
