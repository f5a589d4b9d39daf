/** @jsxImportSource preact */
import type { VNode } from 'preact'

/** Tidemark's two waves. */
export function Logo(): VNode {
  return (
    <svg class="logo" viewBox="0 0 24 24" aria-hidden="true">
      <path d="M4 9.5q2-3 4 0t4 0 4 0 4 0M4 15q2-3 4 0t4 0 4 0 4 0" />
    </svg>
  )
}

/** A cross. */
export function CloseButton(props: {
  readonly label: string
  readonly onClick: () => void
}): VNode {
  return (
    <button class="close" aria-label={props.label} title={props.label} onClick={props.onClick}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="m8 8 8 8m0-8-8 8" />
      </svg>
    </button>
  )
}
