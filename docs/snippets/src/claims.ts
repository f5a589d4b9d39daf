import ts from 'typescript'
import type { Example } from './examples.js'

/** A line `expression // => value`. */
export interface Claim {
  line: number
  start: number
  end: number
  expression: string
  value: string
  /** The declaration that comes first, where the line is `const name = … // => value`. */
  declaration: string
}

const ARROW = /\/\/ *=>/

/** Throws on an arrow that would go unchecked, so that none passes for a tested one. */
export function findClaims({ page, code, runs }: Example): Claim[] {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true)
  const claims: Claim[] = []

  function search(node: ts.Node): void {
    ts.forEachChild(node, search)
    const expression = subject(node)
    const [comment, value] = /^ *\/\/ *=> *(.+)/.exec(code.slice(node.end)) ?? []
    if (!expression || !comment || !value) return
    claims.push({
      line: file.getLineAndCharacterOfPosition(node.end).line + 1,
      start: node.getStart(),
      end: node.end + comment.length,
      expression: expression.getText(),
      value,
      declaration: ts.isVariableStatement(node) ? node.getText() : '',
    })
  }
  if (runs) search(file)

  for (const [index, text] of code.split('\n').entries()) {
    if (!ARROW.test(text) || claims.some(({ line }) => line === index + 1)) continue
    const cause = runs ? 'must follow an expression on its line' : 'is in a block that is not run'
    throw new Error(`${page}:${index + 1}: this "// =>" ${cause}, so nothing checks it`)
  }
  return claims
}

function subject(node: ts.Node): ts.Node | undefined {
  if (ts.isExpressionStatement(node)) return node.expression
  const name = ts.isVariableStatement(node) && node.declarationList.declarations[0]?.name
  return name && ts.isIdentifier(name) ? name : undefined
}
