import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import * as compiler from 'vue/compiler-sfc'
import { project } from '../../vitest.shared.js'

const here = import.meta.dirname
const vueFolder = dirname(createRequire(import.meta.url).resolve('vue/package.json'))
const besideVue = createRequire(join(vueFolder, 'package.json'))

/** Vue's builds for bundlers, the only ones that hold Vapor mode. */
function bundlerBuild(part: string): string {
  const from = part === 'reactivity' || part === 'runtime-core' ? besideRuntime() : besideVue
  return join(dirname(from.resolve(`@vue/${part}/package.json`)), `dist/${part}.esm-bundler.js`)
}

function besideRuntime(): NodeJS.Require {
  return createRequire(besideVue.resolve('@vue/runtime-dom/package.json'))
}

const parts = ['reactivity', 'runtime-core', 'runtime-dom', 'runtime-vapor', 'server-renderer']

export default project('vue-next', {
  plugins: [vue({ compiler })],
  resolve: {
    alias: [
      { find: /^vue$/, replacement: join(vueFolder, 'dist/vue.runtime.esm-bundler.js') },
      { find: 'vue/server-renderer', replacement: bundlerBuild('server-renderer') },
      ...parts.map((part) => ({ find: `@vue/${part}`, replacement: bundlerBuild(part) })),
      // Its build for Node would `require` the Vue beside it.
      {
        find: /^@vue\/test-utils$/,
        replacement: join(
          here,
          '../../packages/vue/node_modules/@vue/test-utils/dist/vue-test-utils.esm-bundler.mjs',
        ),
      },
    ],
  },
  test: {
    environment: 'happy-dom',
    include: ['../../packages/vue/src/**/*.test.ts', 'src/*.test.ts'],
    env: { SERVER_CONFIG: join(here, 'vitest.config.ts') },
    // What Node loads by itself gets no alias, and so the older Vue.
    server: { deps: { inline: [/esm-bundler/, /node_modules\/(pinia|vue-router)\//] } },
  },
})
