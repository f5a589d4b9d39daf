// Lets an example import a component of the reader's own. Svelte's types do the same for `.svelte`.
declare module '*.vue' {
  import type { Component } from 'vue'
  const component: Component
  export default component
}

// As Vite has it.
interface ImportMeta {
  readonly env: { readonly DEV: boolean }
}
