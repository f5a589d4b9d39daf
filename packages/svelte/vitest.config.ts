import { svelte } from '@sveltejs/vite-plugin-svelte'
import type { ViteUserConfig } from 'vitest/config'
import { project } from '../../vitest.shared.js'

/** The tests that run on Svelte's browser build. */
export function client(name: string, async: boolean): ViteUserConfig {
  return project(name, {
    plugins: [
      svelte({ configFile: false, compilerOptions: async ? { experimental: { async } } : {} }),
    ],
    resolve: { conditions: ['browser'] },
    test: {
      provide: { asyncMode: async },
      environment: 'happy-dom',
      include: [
        async ? 'src/{borrowed,derive,follow,lifetime,state-store}.test.ts' : 'src/**/*.test.ts',
      ],
      exclude: ['src/server-render.test.ts'],
    },
  })
}

export default client('svelte', false)
