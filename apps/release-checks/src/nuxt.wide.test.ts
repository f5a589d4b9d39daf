import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { globSync } from 'tinyglobby'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { readManifest, root } from './packages.js'
import { commit, copyCheckout, createScratch } from './scratch.js'
import { pnpm, run } from './shell.js'

const scratch = createScratch()
const repository = join(scratch.path, 'tidemark.git')
const url = `git+${pathToFileURL(repository).href}`
const names = ['core', 'vue', 'nuxt']
const frameworks = [`nuxt@${readManifest(root, 'packages/nuxt').devDependencies!.nuxt}`, 'vue']

beforeAll(() => commit(copyCheckout(repository)))
afterAll(scratch.remove)

const ways: [string, string, (project: string) => Promise<unknown>][] = [
  [
    'tarballs',
    '@tidemark/nuxt',
    async (project) => {
      const checkout = copyCheckout(join(scratch.path, 'checkout'))
      await run(checkout, 'npm', 'run', 'tarballs')
      const patterns = names.map((name) => `tarballs/tidemark-${name}-*.tgz`)
      const tarballs = globSync(patterns, { cwd: checkout, absolute: true })
      return run(project, 'npm', 'install', ...frameworks, ...tarballs)
    },
  ],
  [
    'git with pnpm',
    '@tidemark/nuxt',
    (project) => {
      const wanted = names.flatMap((name) => [
        `--allow-build=@tidemark/${name}@${url}`,
        `${url}#path:/packages/${name}`,
      ])
      return pnpm(project, 'add', '--allow-build=esbuild', ...frameworks, ...wanted)
    },
  ],
  [
    'git with npm',
    'tidemark/nuxt',
    (project) => run(project, 'npm', 'install', ...frameworks, url),
  ],
]

test.each(ways)(
  'from %s, the Nuxt module renders a query and hands it over',
  async (way, module, install) => {
    const project = join(scratch.path, way.replaceAll(' ', '-'))
    mkdirSync(join(project, 'app'), { recursive: true })
    const files = {
      'package.json': JSON.stringify({ private: true, type: 'module' }),
      // Nuxt 4.4.5 cannot extract the payload of `/` with the newest unstorage.
      'nuxt.config.ts': `export default { modules: ['${module}'], telemetry: false,
        experimental: { payloadExtraction: false } }`,
      'app/app.vue': `<script setup>const { data } = useQuery(defineQuery('everything', async () => 42))</script>
      <template><h1>{{ data }}</h1></template>`,
    }
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text)
    await install(project)
    await run(project, 'node', 'node_modules/nuxt/bin/nuxt.mjs', 'generate')
    const page = readFileSync(join(project, '.output/public/index.html'), 'utf8')
    expect(page).toContain('<h1>42</h1>')
    expect(page).toContain('"everything"')
  },
)
