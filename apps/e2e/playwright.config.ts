import { defineConfig } from '@playwright/test'
import { findChromium } from './support/chromium.js'

const APPS = ['rxjs', 'signals', 'vue', 'svelte', 'react']

export default defineConfig({
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: 'dot',
  // No test measures time, so these limits only have to catch a hang.
  timeout: 90_000,
  expect: { timeout: 30_000 },
  // Playwright puts the group that it matches in the environment, as DEMO_URL.
  webServer: {
    command: 'node ../demo-server/dist/main.js',
    env: { PORT: '0' },
    wait: { stdout: /(?<demo_url>http:\S+)\s/ },
  },
  use: {
    baseURL: process.env.DEMO_URL,
    launchOptions: await findChromium(),
    // Wide enough for the devtools to be open in every test.
    viewport: { width: 1280, height: 900 },
    reducedMotion: 'reduce',
  },
  projects: [
    ...APPS.map((name) => ({ name, testDir: 'specs/demo' })),
    { name: 'devtools', testDir: 'specs/devtools' },
    { name: 'nuxt', testDir: 'specs/servers', grepInvert: /@sveltekit/ },
    { name: 'sveltekit', testDir: 'specs/servers', grepInvert: /@nuxt/ },
    { name: 'pages', testDir: 'specs/pages' },
  ],
})
