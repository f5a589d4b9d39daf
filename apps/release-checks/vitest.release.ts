import { defineConfig } from 'vitest/config'

declare module 'vitest' {
  export interface ProvidedContext {
    /** Whether to run the checks that are too slow for `npm test`. */
    wide: boolean
  }
}

// Apart from the root's projects, since these checks install and build.
export default defineConfig(({ mode }) => {
  const wide = mode === 'wide'
  const shared = {
    root: import.meta.dirname,
    provide: { wide },
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  }
  const installed = {
    name: 'installed',
    include: ['src/installed/*.test.ts'],
    globalSetup: 'src/installed/setup.ts',
  }
  const release = {
    name: 'release',
    include: ['src/*.test.ts', 'src/released/*.test.ts'],
    exclude: wide ? [] : ['src/*.wide.test.ts'],
  }
  return {
    test: {
      // A missing API report fails, outside CI too.
      update: 'none',
      maxWorkers: '100%',
      projects: [{ test: { ...shared, ...installed } }, { test: { ...shared, ...release } }],
    },
  }
})
