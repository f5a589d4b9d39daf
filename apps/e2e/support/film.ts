import type { Page } from '@playwright/test'

/**
 * Records what these selectors find after every change to the page, however brief: each element's
 * `aria-pressed`, or else its text, or `-` if there is none. The result gives the frames so far.
 */
export async function film(page: Page, ...selectors: string[]): Promise<() => Promise<string[]>> {
  const recording = await page.evaluateHandle((all) => {
    const frames: string[] = []
    const shoot = (): void => {
      const found = all.map((selector) => document.querySelector(selector))
      const frame = found
        .map((element) => element?.ariaPressed ?? element?.textContent ?? '-')
        .join(' ')
      if (frame !== frames.at(-1)) frames.push(frame)
    }
    const everything = { subtree: true, childList: true, attributes: true, characterData: true }
    new MutationObserver(shoot).observe(document.body, everything)
    shoot()
    return frames
  }, selectors)
  return () => recording.jsonValue()
}
