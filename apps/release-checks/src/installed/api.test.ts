import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { createReporter } from './api-report.js'
import { packages, root } from '../packages.js'

const report = createReporter(inject('checkout'), packages)

describe.each(packages)('the API of %s', (name) => {
  test('is the committed one (`npm run api` accepts a change)', async () => {
    await expect(report(name)).toMatchFileSnapshot(join(root, 'docs/api', `${name}.api.md`))
  })

  test('is listed with its signatures', () => {
    expect(report(name)).toMatch(/^export (function \w+.*\(|default)/m)
    expect(report(name)).not.toMatch(/ from ['"]\./)
  })

  test('has a doc comment on every export', () => {
    // An export that shares its name with a global is listed as `Name_2`, and exported below.
    const bare = report(name).matchAll(/^\/\/ @public.*\(undocumented\)\n(export .*|\w+ \w+_2.*)/gm)
    expect(Array.from(bare, ([, signature]) => signature)).toEqual([])
  })

  test('has no `any`', () => {
    expect(report(name).match(/^(?!>).*\bany\b.*/gm)).toBeNull()
  })
})
