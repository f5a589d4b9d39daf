import { onTestFinished, vi } from 'vitest'

/** Drives the page of a happy-dom test, and counts the listeners that are put on it from now on. */
export function openPage() {
  const targets: EventTarget[] = [window, document]
  const added = targets.map((target) => vi.spyOn(target, 'addEventListener').mock)
  const removed = targets.map((target) => vi.spyOn(target, 'removeEventListener').mock)

  function turn(visibility: DocumentVisibilityState) {
    Object.defineProperties(document, {
      visibilityState: { value: visibility, configurable: true },
      hidden: { value: visibility === 'hidden', configurable: true },
    })
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
  }
  onTestFinished(() => turn('visible'))

  return {
    hide: () => turn('hidden'),
    show: () => turn('visible'),
    focus: () => void window.dispatchEvent(new Event('focus')),
    reconnect: () => void window.dispatchEvent(new Event('online')),
    listeners: () =>
      added.flatMap(({ calls }, at) =>
        calls.filter(([type, listener]) =>
          removed[at]!.calls.every((gone) => gone[0] !== type || gone[1] !== listener),
        ),
      ).length,
  }
}
