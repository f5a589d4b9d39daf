import {
  addImports,
  addPlugin,
  addTemplate,
  createResolver,
  defineNuxtModule,
  findPath,
} from 'nuxt/kit'
import type { NuxtModule } from 'nuxt/schema'

/** The options under `tidemark` in `nuxt.config`. The cache's own go in `tidemark.config.ts`. */
export interface ModuleOptions {
  /** Whether to mount `@tidemark/devtools` in development, if it is installed. `true` by default. */
  readonly devtools?: boolean
}

/** All that `runtime/imports.ts` exports. */
const AUTO_IMPORTS = [
  'definePagedQuery',
  'defineQuery',
  'readJson',
  'useCache',
  'usePagedQuery',
  'useQuery',
  'useResource',
  'useTask',
]

function hasDevtools(): Promise<boolean> {
  return import('@tidemark/devtools').then(
    () => true,
    () => false,
  )
}

/** The Nuxt module: put `'@tidemark/nuxt'` in `modules`. */
const tidemarkModule: NuxtModule<ModuleOptions> = /* @__PURE__ */ defineNuxtModule<ModuleOptions>({
  meta: { name: '@tidemark/nuxt', configKey: 'tidemark' },
  defaults: { devtools: true },
  async setup({ devtools }, { options }) {
    const runtime = (file = ''): string => createResolver(import.meta.url).resolve('runtime', file)
    options.build.transpile.push(runtime())
    // Vite would otherwise bundle a second copy of each for the app's own imports.
    const optimizeDeps = (options.vite.optimizeDeps ??= {})
    optimizeDeps.exclude = [...(optimizeDeps.exclude ?? []), '@tidemark/core', '@tidemark/vue']

    const config = await findPath('tidemark.config', { cwd: options.rootDir })
    const { dst } = addTemplate({
      filename: 'tidemark.config.mjs',
      getContents: () =>
        config ? `export { default } from ${JSON.stringify(config)}` : 'export default {}',
    })
    options.alias['#tidemark/config'] = dst

    addImports(AUTO_IMPORTS.map((name) => ({ name, from: runtime('imports') })))
    addPlugin(runtime('plugin'))
    if (options.dev && devtools && (await hasDevtools())) {
      addPlugin({ src: runtime('devtools'), mode: 'client' }, { append: true })
    }
  },
})

export default tidemarkModule
