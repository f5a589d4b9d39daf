packages:
  - packages/*
  - apps/*
  - docs/snippets

catalog:
  '@preact/signals-core': ^1.14.0
  '@sveltejs/vite-plugin-svelte': ^7.0.0
  '@types/react': ^19.2.0
  '@types/react-dom': ^19.2.0
  '@vitejs/plugin-vue': ^6.0.0
  effect: ^4.0.0
  fp-ts: ^2.16.0
  react: ^19.2.0
  react-dom: ^19.2.0
  rxjs: ^7.8.0
  svelte: ^5.50.0
  vite: ^8.0.0
  vue: ^3.5.0

allowBuilds:
  esbuild: false
  vue-demi: false

# `npm start` and `npm test` install first, with a frozen lockfile; no other command should.
verifyDepsBeforeRun: false

permissions:
  '@reduxjs/toolkit':
    skills: false
