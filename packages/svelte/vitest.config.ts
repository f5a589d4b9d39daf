import { svelte } from '@sveltejs/vite-plugin-svelte'
import { project } from '../../vitest.shared.js'

export default project('svelte', {
  plugins: [svelte({ configFile: false })],
  resolve: { conditions: ['browser'] },
  test: {
    environment: 'happy-dom',
    include: ['src/**/*.test.ts'],
    exclude: ['**/*.server.test.ts'],
  },
})
