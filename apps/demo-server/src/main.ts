import { fileURLToPath } from 'node:url'
import { createApp } from './app.js'
import { listen, readPort } from './http/listen.js'

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const app = createApp({
  '/rxjs': folder('../../demo-rxjs/dist'),
  '/signals': folder('../../demo-signals/dist'),
  '/react': folder('../../demo-react/dist'),
  '/vue': folder('../../demo-vue/dist'),
  '/svelte': folder('../../demo-svelte/dist'),
  '/': folder('landing'),
})

try {
  const port = readPort(process.env.PORT)
  const { url } = await listen(app, port)
  if (port !== 0 && !url.endsWith(`:${port}`)) {
    console.log(`Port ${port} is taken, so the demo took a free one. PORT chooses another.`)
  }
  console.log(`\nThe Tidemark demo is at ${url}\n`)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
