import { delimiter } from 'node:path'
import { execa } from 'execa'
import { readManifest, root } from './packages.js'

// What npm, pnpm and vitest set for our own run would leak the checkout into a scratch project.
// The user's settings, such as a registry or a proxy, stay.
const OURS =
  /^(npm_(package|lifecycle|command|execpath|config_(user_agent|local_prefix|loglevel|call|yes))|pnpm_(script|package)|INIT_CWD|NODE_(ENV|PATH)|VITEST|GIT_(DIR|INDEX_FILE|WORK_TREE))/i

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
}

/** Runs a command as a user would in that folder, and gives its output. A failure throws with it. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { stdout } = await execa(command, args, { cwd, env, extendEnv: false, stdin: 'ignore' })
  return stdout
}

/** Runs the pnpm that the repository names, in any folder. */
export function pnpm(cwd: string, ...args: string[]): Promise<string> {
  return run(cwd, 'npx', '--yes', readManifest(root).packageManager!, ...args)
}
