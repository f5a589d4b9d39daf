import { defineConfig } from 'vitest/config'

/** The packages' unit tests, which read the source and need no build. */
export const unitTests = 'packages/*/vitest.*config.ts'

export default defineConfig({ test: { projects: [unitTests] } })
