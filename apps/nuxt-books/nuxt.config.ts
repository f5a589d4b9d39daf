import { defineNuxtConfig } from 'nuxt/config'

export default defineNuxtConfig({
  modules: ['@tidemark/nuxt'],
  css: ['@tidemark/books-shared/app.css'],
  app: { head: { title: 'Books · Tidemark with Nuxt', link: [{ rel: 'icon', href: 'data:,' }] } },
  compatibilityDate: '2026-01-01',
  nitro: { output: { dir: 'dist' } },
  sourcemap: false,
  telemetry: false,
})
