import { svelte } from '@sveltejs/vite-plugin-svelte'
import { project } from '../../vitest.shared.js'

export default project('svelte-server', {
  plugins: [svelte({ configFile: false, compilerOptions: { experimental: { async: true } } })],
  test: { include: ['src/server-render.test.ts'] },
})
