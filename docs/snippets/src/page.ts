import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Root } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { globSync } from 'tinyglobby'

export const root = join(import.meta.dirname, '../../../')

export interface Page {
  /** From the root of the repository. */
  path: string
  tree: Root
}

export function parsePage(path: string, text = readFileSync(join(root, path), 'utf8')): Page {
  return { path, tree: fromMarkdown(text) }
}

/** Every page of the manual, or those that the `PAGE` variable lists, with commas between. */
export function readPages(): Page[] {
  const paths =
    process.env.PAGE?.split(',') ??
    globSync(['*.md', 'docs/*.md', 'packages/*/README.md'], { cwd: root }).sort()
  return paths.map((path) => parsePage(path))
}
