import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { lockedFrameworks, packages } from '../packages.js'
import { createProject } from '../project.js'
import { copyCheckout, createScratch } from '../scratch.js'
import { run } from '../shell.js'

declare module 'vitest' {
  export interface ProvidedContext {
    /** The copy of the checkout in which the packages were built. */
    checkout: string
    /** The path of each package's tarball, by its folder. */
    tarballs: Record<string, string>
    /** A project that has installed them all. */
    project: string
  }
}

/** Packs a copy of the checkout and installs the tarballs, as the manual tells, once for all tests. */
export default async function setup({ provide }: TestProject): Promise<() => void> {
  const scratch = createScratch()
  try {
    const checkout = copyCheckout(join(scratch.path, 'checkout'))
    const tarballs = await pack(checkout)
    const project = createProject(join(scratch.path, 'project'))
    const wanted = [...Object.values(tarballs), ...lockedFrameworks]
    await run(project, 'npm', 'install', ...wanted)
    provide('checkout', checkout)
    provide('tarballs', tarballs)
    provide('project', project)
    return scratch.remove
  } catch (error) {
    scratch.remove()
    throw error
  }
}

async function pack(checkout: string): Promise<Record<string, string>> {
  // What an earlier build leaves behind when its source is deleted. It must not be packed.
  for (const name of packages) {
    mkdirSync(join(checkout, 'packages', name, 'dist'))
    writeFileSync(join(checkout, 'packages', name, 'dist/stale.js'), '')
  }
  await run(checkout, 'npm', 'run', 'tarballs')
  const folder = join(checkout, 'tarballs')
  return Object.fromEntries(
    readdirSync(folder).map((file) => [
      file.replace(/^tidemark-|-\d+\.\d+\.\d+.*$/g, ''),
      join(folder, file),
    ]),
  )
}
