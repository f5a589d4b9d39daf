import { project } from '../../vitest.shared.js'

export default project('react', { test: { environment: 'happy-dom', setupFiles: 'test/setup.ts' } })
