// For svelte-check.
export default { compilerOptions: { experimental: { async: true } } }
