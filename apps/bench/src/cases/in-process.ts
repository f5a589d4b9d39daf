import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { benchDir } from '../paths.js'
import { production } from '../production.js'
import type { Contender } from './case.js'
import { firstRelease } from './first-release.js'

/** Runs Node to its end, and gives what it printed. Rejects if it fails or hangs. */
export async function node(...args: string[]): Promise<string> {
  const options = { env: { ...process.env, NODE_ENV: 'production' }, timeout: 120_000 }
  try {
    return (await promisify(execFile)(process.execPath, args, options)).stdout
  } catch (cause) {
    const { code, signal, stdout, stderr } = cause as Record<string, string>
    throw new Error(`node ${args.join(' ')} ended with ${code ?? signal}\n${stdout}${stderr}`)
  }
}

// Unbundled, a peer would read `process.env` on its hot paths, which its users never pay for.
async function bundle(module: string, side: Contender['side']): Promise<string> {
  const outfile = join(benchDir, 'dist', 'programs', side, `${module}.js`)
  // Peers keep timers for their entries. If we leave one behind, the process hangs and the case fails.
  const end = side === 'ours' ? '' : 'process.exit()'
  const contents = `
    import workloads from './src/contenders/${module}.ts'
    const samples = await workloads[process.argv[2]](Number(process.argv[3]))
    process.stdout.write(JSON.stringify(samples), () => { ${end} })`
  await build({
    ...production,
    stdin: { contents, resolveDir: benchDir },
    external: ['mitata', 'happy-dom'],
    plugins: side === 'earlier' ? [firstRelease] : [],
    outfile,
  })
  return outfile
}

/** A file of `contenders/`, ready to do any of its workloads in a process of its own. */
export function entrant(
  side: Contender['side'],
  label: string,
  module: string,
): (workload: string, size?: number) => Contender {
  let program: Promise<string> | undefined
  return (workload, size = 1) => ({
    side,
    label,
    async sample() {
      program ??= bundle(module, side)
      const output = await node('--expose-gc', await program, workload, `${size}`)
      return JSON.parse(output) as number[]
    },
  })
}
