import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { expect, test } from '@playwright/test'
import { bundle } from '../../support/devtools.js'

const manual = await readFile(new URL('../../../../docs/devtools.md', import.meta.url), 'utf8')
const examples = Array.from(manual.matchAll(/^```ts\n([^]*?)^```/gm), ([, code]) => code!)

/** The modules of the devtools and of Preact that a build of this code holds. */
async function devtoolsIn(code: string, define?: Record<string, string>): Promise<string[]> {
  const file = test.info().outputPath('main.ts')
  await mkdir(dirname(file), { recursive: true })
  await writeFile(file, code)
  const modules = (await bundle(file, define)).flatMap((chunk) => Object.entries(chunk.modules))
  return modules
    .filter(([id, { renderedLength }]) => renderedLength > 0 && /devtools.dist|preact/.test(id))
    .map(([id]) => id)
}

for (const name of ['mountDevtools', 'trace']) {
  test(`a production build of the manual’s ${name} holds no byte of the package`, async () => {
    const code = examples.find((example) => example.includes(`${name}(`))!
    expect(await devtoolsIn(code, { 'import.meta.env.DEV': 'true' })).not.toEqual([])
    expect(await devtoolsIn(code)).toEqual([])

    const check = "process.env.NODE_ENV !== 'production'"
    expect(manual).toContain(check)
    expect(await devtoolsIn(code.replace('import.meta.env.DEV', check))).toEqual([])
  })
}
