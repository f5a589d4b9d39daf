import { readFileSync } from 'node:fs'
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os'
import { join } from 'node:path'
import { benchDir } from '../paths.js'

interface Manifest {
  readonly version: string
  readonly devDependencies: Record<string, string>
}

function manifest(...folder: string[]): Manifest {
  return JSON.parse(readFileSync(join(benchDir, ...folder, 'package.json'), 'utf8')) as Manifest
}

/** The hardware and the runtime, in a few words. */
export function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? 'an unknown processor'
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  return `Node ${process.versions.node}, ${type()} ${arch()}, ${availableParallelism()} cores of ${processor}, ${memory}`
}

/** When, where and how long a run measured. */
export function describeRun(rounds: number): string {
  const day = new Date().toISOString().slice(0, 10)
  return `Measured on ${day}: ${describeMachine()}. Rounds: ${rounds}.`
}

/** The installed versions of the peers, the frameworks and the measuring tools. */
export function describeVersions(): string {
  return Object.keys(manifest().devDependencies)
    .filter((name) => !/^@(tidemark|types)\//.test(name) && name !== 'prettier')
    .map((name) => `\`${name}\` ${manifest('node_modules', name).version}`)
    .join(', ')
}
