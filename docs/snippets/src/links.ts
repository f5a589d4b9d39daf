import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import Slugger from 'github-slugger'
import { toString } from 'mdast-util-to-string'
import { visit } from 'unist-util-visit'
import { parsePage, root, type Page } from './page.js'

/** The relative links and images of a page that lead nowhere, each as `page:line: message`. */
export function brokenLinks(page: Page): string[] {
  const broken: string[] = []
  visit(page.tree, (node) => {
    const inHtml = node.type === 'html' ? node.value.matchAll(/\b(?:href|src|srcset)="(.+?)"/g) : []
    const urls = 'url' in node ? [node.url] : Array.from(inHtml, (found) => found[1]!)
    for (const url of urls) {
      const fault = follow(page, url)
      if (fault) broken.push(`${page.path}:${node.position!.start.line}: ${fault}`)
    }
  })
  return broken
}

function follow(from: Page, url: string): string | undefined {
  if (URL.canParse(url)) return undefined
  const [file, anchor] = decodeURI(url).split('#')
  const path = file ? posix.join(posix.dirname(from.path), file) : from.path
  if (file && !existsSync(join(root, path))) return `there is no ${path}`
  if (!anchor || !path.endsWith('.md')) return undefined
  const found = anchors(file ? parsePage(path) : from).includes(anchor)
  return found ? undefined : `${path} has no heading #${anchor}`
}

function anchors({ tree }: Page): string[] {
  const slugger = new Slugger()
  const found: string[] = []
  visit(tree, 'heading', (heading) => void found.push(slugger.slug(toString(heading))))
  return found
}
