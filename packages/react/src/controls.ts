import type { StateSource } from '@tidemark/core'

/** The members of a resource, a task or a view, less those that a hook reads the state through. */
export type ControlsOf<Source> = Omit<Source, keyof StateSource<unknown> | 'isRestored'>

const NOT_CONTROLS = ['state', 'subscribe', 'peek', 'isRestored']

/** Picks them out. */
export function controlsOf<Source extends StateSource<unknown, unknown>>(
  source: Source,
): ControlsOf<Source> {
  const controls: Partial<Source> = {}
  for (const name in source) if (!NOT_CONTROLS.includes(name)) controls[name] = source[name]
  return controls as ControlsOf<Source>
}
