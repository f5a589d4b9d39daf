/** The page with `body` between `<!-- name -->` and `<!-- /name -->`, or nothing if one is missing. */
export function between(page: string, name: string, body: string): string | undefined {
  const opening = `<!-- ${name} -->`
  const start = page.indexOf(opening)
  const end = page.indexOf(`<!-- /${name} -->`, start)
  if (start < 0 || end < 0) return undefined
  return `${page.slice(0, start)}${opening}\n\n${body}\n\n${page.slice(end)}`
}
