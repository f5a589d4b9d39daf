import { parseArgs } from 'node:util'
import { selectCases } from './cases/index.js'
import { measureCase, type Result } from './report/result.js'
import { figureTable, targetTable } from './report/tables.js'
import { verdicts } from './report/verdict.js'

async function main(): Promise<void> {
  const { positionals: names, values } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: 'string' } },
  })
  const isFullRun = !names.length
  const rounds = Number(values.rounds ?? (isFullRun ? 3 : 1))
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new RangeError(`Expected --rounds to be a whole number from 1 up, got ${values.rounds}`)
  }

  const results: Result[] = []
  for (const work of selectCases(names)) {
    const result = await measureCase(work, rounds)
    results.push(result)
    console.log(
      `\n${work.title} (${work.name})\n\n${figureTable(result)}\n\n${targetTable(result)}`,
    )
  }
  const all = results.flatMap(verdicts)
  console.log(`\n${all.filter(({ met }) => met).length} of ${all.length} targets met.`)
}

await main().catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
