import vue from '@vitejs/plugin-vue'
import { project } from '../../vitest.shared.js'

export default project('vue', { plugins: [vue()], test: { environment: 'happy-dom' } })
