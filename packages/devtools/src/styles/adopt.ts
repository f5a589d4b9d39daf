import { controls } from './controls.js'
import { layout } from './layout.js'
import { lists } from './lists.js'
import { theme } from './theme.js'

/** Styles a shadow root. */
export function adoptStyles(root: ShadowRoot): void {
  // An app's own tests may mount the panel in a simulated DOM that has no such sheets.
  if (!root.adoptedStyleSheets) return
  // Unlike a style element, this needs no leave from a content security policy.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync([theme, controls, layout, lists].join(''))
  root.adoptedStyleSheets = [sheet]
}
