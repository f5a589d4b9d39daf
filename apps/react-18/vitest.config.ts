import { join } from 'node:path'
import { project } from '../../vitest.shared.js'

const adapter = '../../packages/react'
const modules = join(import.meta.dirname, 'node_modules')

export default project('react-18', {
  resolve: {
    alias: [
      {
        find: /^(react|react-dom|@testing-library\/react)(\/.*)?$/,
        replacement: `${modules}/$1$2`,
      },
    ],
  },
  test: {
    environment: 'happy-dom',
    setupFiles: `${adapter}/test/setup.ts`,
    include: [`${adapter}/src/*.test.tsx`],
    // Its harness rests a component with `Activity`, which came with React 19.2.
    exclude: [`${adapter}/src/conformance.test.tsx`],
  },
})
