import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { expect, inject, test } from 'vitest'
import { packages } from '../packages.js'
import { effectOptions } from '../project.js'
import { tsc } from '../typescript.js'

const checkout = inject('checkout')

/** Copies the packages' type tests into `dist`, where their imports lead to the declarations. */
function typeTests(names: string[]) {
  const patterns = names.map((name) => `packages/${name}/src/**/*.test-d.ts`)
  return globSync(patterns, { cwd: checkout }).map((source) => {
    const copy = source.replace('/src/', '/dist/')
    cpSync(join(checkout, source), join(checkout, copy))
    return copy
  })
}

test.each([
  ['typescript-oldest', true],
  ['typescript-oldest', false],
  ['typescript-newest', true],
  ['typescript-newest', false],
] as const)(
  'the built declarations pass the type tests under %s, exactOptionalPropertyTypes %s',
  async (compiler, exactOptionalPropertyTypes) => {
    const names = packages.filter((name) => name !== 'effect' || compiler === 'typescript-newest')
    // The declarations of vitest are not ours to check.
    const options = { ...effectOptions, exactOptionalPropertyTypes, skipLibCheck: true }
    expect(await tsc(checkout, compiler, typeTests(names), options)).toBe('')
  },
)
