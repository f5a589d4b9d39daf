import { parseArgs } from 'node:util'
import { selectCases } from './cases/index.js'
import { rootDir } from './paths.js'
import { measureCase, type Result } from './report/result.js'
import { caseTables } from './report/tables.js'
import { verdicts } from './report/verdict.js'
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

  const results: Result[] = []
  for (const work of selectCases(names)) {
    // Bytes do not depend on how busy the machine is.
    const result = await measureCase(work, work.unit === 'bytes' ? 1 : rounds)
    results.push(result)
    console.log(`\n${work.title} (${work.name})\n\n${caseTables(result)}`)
  }
  const all = results.flatMap(verdicts)
  console.log(`\n${all.filter(({ met }) => met).length} of ${all.length} targets met.`)
  if (!isFullRun) return
  await writeDocs(rootDir, results, rounds)
  console.log('The figures are in docs/figures.md.')
}

await main().catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
