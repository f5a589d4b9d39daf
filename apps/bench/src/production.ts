import type { BuildOptions } from 'esbuild'

/** How an application's production build for the browser treats its dependencies. */
export const production = {
  bundle: true,
  format: 'esm',
  platform: 'browser',
  target: 'es2022',
  conditions: ['production', 'module'],
  define: {
    'process.env.NODE_ENV': '"production"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  // The repository's own tsconfig.json would send our packages to their source.
  tsconfigRaw: {},
  logLevel: 'silent',
} satisfies BuildOptions
