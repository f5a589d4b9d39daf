/** Whether this is a page that the user cannot see. */
export function isHidden(): boolean {
  return globalThis.document?.visibilityState === 'hidden'
}

/** Listens to a browser event, where there is a browser. Returns the way to stop. */
export function onEvent(target: 'window' | 'document', type: string, hear: () => void): () => void {
  const source: Partial<EventTarget> | undefined = globalThis[target]
  source?.addEventListener?.(type, hear)
  return () => source?.removeEventListener?.(type, hear)
}
