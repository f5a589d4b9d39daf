import { svelte } from '@sveltejs/vite-plugin-svelte'
import { project } from '../../../vitest.shared.js'

// Builds server.ts.
export default project('svelte', { plugins: [svelte({ configFile: false })] })
