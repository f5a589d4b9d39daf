import { effectScope, ReactiveEffect } from 'vue'

/**
 * Wraps a function so that the effect that calls it does not depend on what it reads. Vue exports
 * nothing for this, so the reads go to an effect of their own, which belongs to no scope.
 */
export function untracked<Args extends unknown[], R>(
  call: (...args: Args) => R,
): (...args: Args) => R {
  return (...args) => {
    const effect = effectScope(true).run(() => new ReactiveEffect(() => call(...args)))!
    try {
      return effect.run()
    } finally {
      effect.stop()
    }
  }
}
