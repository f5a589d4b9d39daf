import { demand } from '../checks/demand.js'

/**
 * Lets `loader` stand in for the user's function `fn`: checks that it is one, and copies its number
 * of parameters, which tells a manual resource whether it can refresh with no input.
 */
export function standIn<L extends object>(fn: unknown, loader: L): L {
  demand(typeof fn === 'function', 'a function to make a loader from', fn)
  return Object.defineProperty(loader, 'length', { value: fn.length })
}
