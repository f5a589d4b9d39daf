import { defineConfig } from '@playwright/test'
import { findChromium } from '../support/chromium.js'

export default defineConfig({
  workers: 1,
  repeatEach: 3,
  reporter: 'list',
  use: { launchOptions: await findChromium(), viewport: { width: 1280, height: 900 } },
})
