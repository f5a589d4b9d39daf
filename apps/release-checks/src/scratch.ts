import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, relative } from 'node:path'
import { packages, root } from './packages.js'
import { pnpm, run } from './shell.js'

export interface Scratch {
  remove(this: void): void
  path: string
}

/** A folder outside the checkout, so that nothing in it can resolve to our `node_modules`. */
export function createScratch(): Scratch {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'tidemark-')))
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) }
}

const GENERATED = /^(\.git|\.turbo|node_modules|dist|extracted|tarballs|test-results)$/

/** Copies the working tree as a fresh clone would have it, with the changes not yet committed. */
export function copyCheckout(to: string): string {
  const filter = (path: string): boolean => !GENERATED.test(basename(relative(root, path)))
  cpSync(root, to, { recursive: true, filter })
  return to
}

/** Installs what the public packages and their tests need in a copy, and leaves out the apps. */
export async function installPackages(checkout: string, ...options: string[]): Promise<void> {
  const filters = ['tidemark', ...packages.map((name) => `@tidemark/${name}...`)]
  const args = filters.map((filter) => `--filter=${filter}`)
  await pnpm(checkout, 'install', '--prefer-offline', ...args, ...options)
}

/** Makes a copy a repository with one commit on main. */
export async function commit(checkout: string): Promise<void> {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args: string[]): Promise<string> =>
    run(checkout, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args)
  await git('init', '--initial-branch=main')
  await git('add', '.')
  await git('commit', '--no-verify', '--message=Scratch')
}
