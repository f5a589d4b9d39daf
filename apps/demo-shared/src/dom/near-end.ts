const MARGIN = 120

/** Whether a scroll has brought a list close to its end. */
export function isNearEnd({ currentTarget: list }: { currentTarget: unknown }): boolean {
  // Tab scrolls too, and could never leave a list that grew ahead of it. The keyboard has a button.
  if (!(list instanceof Element) || list.querySelector(':focus-visible')) return false
  return list.scrollHeight - list.scrollTop - list.clientHeight < MARGIN
}
