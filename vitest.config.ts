import { defineConfig } from 'vitest/config'
import { unitTests } from './vitest.watch.js'

export default defineConfig({
  test: {
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      unitTests,
      'apps/*/vitest.*config.ts',
      'docs/snippets/vitest.config.ts',
      {
        test: {
          name: 'types',
          typecheck: {
            enabled: true,
            only: true,
            include: ['packages/*/src/**/*.test-d.ts'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
    ],
  },
})
