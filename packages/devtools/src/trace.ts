import { onState, type TaskPlugin } from '@tidemark/core'
import { traces } from './history/traces.js'
import { preview } from './values/preview.js'

/**
 * A plugin that gives a resource or a task a lane in every panel, under this name. It watches
 * nothing, and on a server it records nothing.
 *
 * @example
 * const upload = useTask(sendFile, { use: import.meta.env.DEV ? [trace('upload')] : [] })
 */
export function trace(name: string): TaskPlugin {
  if (typeof name !== 'string' || name === '') {
    throw new TypeError(`Expected a name for the lane, got ${preview(name)}`)
  }
  return onState((state) => {
    if (typeof document !== 'undefined') traces.hear(name, state)
  })
}
