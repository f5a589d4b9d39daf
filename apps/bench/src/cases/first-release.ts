import { execFileSync, spawnSync } from 'node:child_process'
import { posix } from 'node:path'
import type { Plugin } from 'esbuild'
import { rootDir } from '../paths.js'

const COMMIT = '9fae73b'
const namespace = 'first-release'

/** Whether git has the commit of our first release. A shallow clone does not. */
export const hasFirstRelease: boolean =
  spawnSync('git', ['cat-file', '-e', COMMIT], { cwd: rootDir }).status === 0

/** Gives a bundle the core of that commit, in place of today's. */
export const firstRelease: Plugin = {
  name: namespace,
  setup(build) {
    build.onResolve({ filter: /^@tidemark\/core$/ }, () => ({
      namespace,
      path: 'packages/core/src/index.ts',
    }))
    build.onResolve({ filter: /\.js$/, namespace }, ({ path, importer }) => ({
      namespace,
      path: posix.join(posix.dirname(importer), path).replace(/\.js$/, '.ts'),
    }))
    build.onLoad({ filter: /\.ts$/, namespace }, ({ path }) => ({
      contents: execFileSync('git', ['show', `${COMMIT}:${path}`], { cwd: rootDir }),
      loader: 'ts',
    }))
  },
}
