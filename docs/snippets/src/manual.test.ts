import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { findClaims } from './claims.js'
import { compile } from './compile.js'
import { findExamples } from './examples.js'
import { brokenLinks } from './links.js'
import { readPages } from './page.js'
import { run } from './run.js'

const pages = readPages()
let problems: string[] = []

beforeAll(async () => {
  problems = await compile(pages.flatMap(findExamples))
})

test('the code that the examples import compiles with them', () => {
  expect(problems.filter((problem) => !/^\S+\.md:/.test(problem))).toEqual([])
})

for (const page of pages) {
  describe(`${page.path}`, () => {
    test('its links lead somewhere', () => {
      expect(brokenLinks(page)).toEqual([])
    })

    test('its examples compile', () => {
      expect(problems.filter((problem) => problem.startsWith(`${page.path}:`))).toEqual([])
    })

    for (const example of findExamples(page)) {
      const name = `the example at line ${example.line}`
      if (!example.runs) {
        test(`${name} claims no result, as it is not run`, () => {
          expect(findClaims(example)).toEqual([])
        })
      } else if (/^(test|it|describe)\b/m.test(example.code)) {
        // Tests can only be declared while they are being collected.
        describe(`${name} passes its own tests`, async () => {
          const verify = await run(example)
          afterAll(() => verify())
        })
      } else {
        test(`${name} does what it says`, async () => (await run(example))())
      }
    }
  })
}
