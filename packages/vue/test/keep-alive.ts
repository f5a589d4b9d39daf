import { onTestFinished } from 'vitest'
import { h, KeepAlive, render, type VNode } from 'vue'

/** A mounted component under `KeepAlive`. Each step takes effect at once. */
export interface Kept<T> {
  /** What `setup` returned. */
  readonly made: T
  readonly putAside: () => void
  readonly bringBack: () => void
  readonly unmount: () => void
}

/** Mounts a component that runs `setup` and renders `view`. What `setup` throws, this throws. */
export function keepAlive<T>(setup: () => T, view?: (made: T) => VNode | null | void): Kept<T> {
  const host = document.createElement('div')
  let result!: () => T
  const component = {
    setup() {
      try {
        const made = setup()
        result = () => made
        return () => view?.(made)
      } catch (thrown) {
        result = () => {
          throw thrown
        }
        return () => null
      }
    },
  }
  const show = (shown: boolean) =>
    render(
      h(KeepAlive, () => (shown ? h(component) : null)),
      host,
    )
  const unmount = () => render(null, host)
  show(true)
  onTestFinished(unmount)
  return { made: result(), putAside: () => show(false), bringBack: () => show(true), unmount }
}
