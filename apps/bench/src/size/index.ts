export { budgets, type Budget } from './budgets.js'
export { gzipSize } from './bundle.js'
