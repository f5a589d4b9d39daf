import type { Observable } from 'rxjs'
import { onTestFinished } from 'vitest'

/** Subscribes until the test ends. `heard` holds each value, then `'complete'` or `{ thrown }`. */
export function observe(source: Observable<unknown>): { heard: unknown[]; stop: () => void } {
  const heard: unknown[] = []
  const subscription = source.subscribe({
    next: (value) => heard.push(value),
    error: (thrown: unknown) => heard.push({ thrown }),
    complete: () => heard.push('complete'),
  })
  const stop = (): void => subscription.unsubscribe()
  onTestFinished(stop)
  return { heard, stop }
}
