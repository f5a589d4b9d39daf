export { budgets, bytesOf, type Budget } from './budgets.js'
export { expectWithin } from './expect-within.js'
