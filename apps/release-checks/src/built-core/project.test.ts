import * as byName from '@tidemark/core'
import { expect, test } from 'vitest'
import * as bundle from '../../../../packages/core/dist/index.js'
import * as byPath from '../../../../packages/core/src/index.js'

test("in this project, an import of core's source gives its bundle", () => {
  expect(byPath.createResource).toBe(bundle.createResource)
  expect(byName.createResource).toBe(bundle.createResource)
})
