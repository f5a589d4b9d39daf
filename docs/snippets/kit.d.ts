// As much of SvelteKit as the examples use.
declare module '$app/state' {
  export const page: { readonly data: Record<string, unknown> }
}
