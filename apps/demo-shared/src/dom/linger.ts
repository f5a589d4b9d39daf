const LINGER = 120

/** Acts if the pointer that just entered an element stays there, and is not only passing over. */
export function ifLingering({ currentTarget }: { currentTarget: unknown }, act: () => void): void {
  if (!(currentTarget instanceof Element)) return
  const timer = setTimeout(act, LINGER)
  currentTarget.addEventListener('pointerleave', () => clearTimeout(timer), { once: true })
}
