import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globSync } from 'tinyglobby'

/** What an installed package lacks, or holds and should not. */
export function faultsOfContents(folder: string): string[] {
  const files = globSync('**', { cwd: folder, dot: true, ignore: ['node_modules'] })
  const expected = new Set(['LICENSE', 'README.md', 'package.json'].map((at) => join(folder, at)))
  const faults: string[] = []

  for (const file of files.filter((name) => /\.(js|d\.ts)$/.test(name))) {
    const built = join(folder, file)
    const url = /^\/\/# sourceMappingURL=(.+)$/m.exec(readFileSync(built, 'utf8'))?.[1]
    const map = url && join(dirname(built), url)
    if (!map || !existsSync(map)) continue
    const { sources } = JSON.parse(readFileSync(map, 'utf8')) as { sources: string[] }
    expected.add(built).add(map)
    for (const source of sources) expected.add(join(dirname(map), source))
  }

  for (const path of expected) if (!existsSync(path)) faults.push(`${path} is missing`)
  for (const file of files) {
    // The root package holds the manual, to which its README links.
    if (file.startsWith('docs/')) continue
    if (/(^|[/.-])(tests?|fixtures?)[/.-]/.test(file)) faults.push(`${file} is for tests`)
    else if (!expected.has(join(folder, file)) && file !== 'CHANGELOG.md') {
      faults.push(`${file} is neither built from a source nor the source of a built file`)
    }
  }
  return [...faults, ...deadLinks(folder)]
}

/** The links and images of a package's README that lead to no file of the package. */
function deadLinks(folder: string): string[] {
  const readme = readFileSync(join(folder, 'README.md'), 'utf8').replace(/^```[^]*?^```/gm, '')
  const links = readme.matchAll(/(?:\]\(|^\[.+\]: |\b(?:href|src)=")([^\s)"#]+)/gm)
  return Array.from(links, ([, url]) => url!)
    .filter((url) => !URL.canParse(url))
    .filter((url) => url.startsWith('..') || !existsSync(join(folder, url)))
    .map((url) => `README.md links to ${url}, which is not in the package`)
}
