import { defineConfig } from 'vitest/config'
import { unitTests } from './vitest.watch.js'

export default defineConfig({
  test: {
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
