const LINGER = 120

/** Acts if the pointer that just entered an element rests there, neither leaving nor pressing. */
export function ifLingering({ currentTarget }: { currentTarget: unknown }, act: () => void): void {
  if (!(currentTarget instanceof HTMLElement)) return
  const timer = setTimeout(act, LINGER)
  currentTarget.onpointerleave = currentTarget.onpointerdown = () => clearTimeout(timer)
}
