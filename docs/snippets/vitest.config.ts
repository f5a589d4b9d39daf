import { project } from '../../vitest.shared.js'

export default project('docs', {
  // An example written for `node:test` has its tests reported with ours.
  resolve: { alias: [{ find: 'node:test', replacement: 'vitest' }] },
  test: { include: ['src/*.test.ts'], hookTimeout: 300_000 },
})
