import { expect, inject, test } from 'vitest'
import { libraries } from '../packages.js'
import { effectOptions, sources } from '../project.js'
import { resolutions, tsc } from '../typescript.js'

const project = inject('project')
const withoutEffect = sources(libraries.filter((name) => name !== 'effect'))

const settings = (['bundler', 'nodenext'] as const).flatMap((resolution) =>
  [true, false].map((exactOptionalPropertyTypes) => ({
    name: `${resolution}, exactOptionalPropertyTypes ${exactOptionalPropertyTypes}`,
    options: { ...resolutions[resolution], exactOptionalPropertyTypes },
  })),
)

test.each(settings)(
  'TypeScript 5.4 accepts all but the Effect bridge: $name',
  async ({ options }) => {
    expect(await tsc(project, 'typescript-oldest', withoutEffect, options)).toBe('')
  },
)

test.each(settings)('the newest TypeScript accepts every package: $name', async ({ options }) => {
  const all = sources(libraries)
  expect(await tsc(project, 'typescript-newest', all, { ...effectOptions, ...options })).toBe('')
})

test.runIf(inject('wide')).each(settings)(
  "TypeScript 5.9, which is Effect's floor, accepts its bridge: $name",
  async ({ options }) => {
    const bridge = sources(['effect'])
    expect(await tsc(project, 'typescript-5.9', bridge, { ...effectOptions, ...options })).toBe('')
  },
)
