import { client } from './vitest.config.js'

// Svelte's async mode runs effects in another order.
export default client('svelte-async', true)
