import { fileURLToPath } from 'node:url'
import { mergeConfig, type ViteUserConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

/** A test project that reads our packages from their source, so that watching needs no build. */
export function project(name: string, config: ViteUserConfig = {}): ViteUserConfig {
  const shared: ViteUserConfig = {
    resolve: {
      alias: [
        {
          find: /^@tidemark\/(core|rxjs|signals|vue|svelte|react|devtools|effect|fp-ts|testing|conformance)$/,
          replacement: `${packages}/$1/src/index.ts`,
        },
      ],
    },
    // Leak tests force a collection. No test measures time, so the limit only has to catch a hang.
    test: { name, execArgv: ['--expose-gc'], testTimeout: 60_000 },
  }
  return mergeConfig(shared, config)
}
