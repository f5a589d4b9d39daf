import { flushSync, mount, unmount, type Component } from 'svelte'
import { onTestFinished } from 'vitest'
import Setup from './Setup.svelte'

/** Mounts a component until `remove` is called or the test ends. */
export function show<Props extends Record<string, unknown>>(
  component: Component<Props>,
  props: Props,
): { host: HTMLElement; remove: () => void } {
  const host = document.createElement('div')
  let mounted: object | undefined = mount(component, { target: host, props })
  const remove = (): void => (mounted = void (mounted && unmount(mounted)))
  onTestFinished(remove)
  flushSync()
  return { host, remove }
}

/** Mounts a component whose script is `setup`, and whose text is what the returned function gives. */
export function showSetup(setup: () => (() => unknown) | void): ReturnType<typeof show> {
  return show(Setup, { setup })
}
