import { join } from 'node:path'
import ts from 'typescript'
import { home } from '../packages.js'
import { toChecks, type Check } from './checks.js'
import { losses } from './losses.js'

const options: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ESNext,
  types: [],
}

/**
 * Where the built packages no longer honour their released API lists, which are given by module.
 * `extraFiles` are laid over this package's folder, for a module that is not on the disk.
 */
export function breaches(
  lists: Record<string, string>,
  extraFiles: Record<string, string> = {},
): string[] {
  const modules = Object.entries(lists).map(([specifier, list], index) => ({
    specifier,
    file: `checks-${index}.ts`,
    checks: toChecks(list, specifier),
  }))
  const texts = modules.map(({ file, checks }) => [file, checks.map(lineOf).join('\n')] as const)
  const program = compile({ ...extraFiles, ...Object.fromEntries(texts) })

  const found = modules.flatMap(({ specifier, file, checks }) => {
    const source = program.getSourceFile(join(home, file))!
    return faultsIn(program, source).map(([position, message]) => {
      const { name } = checks[source.getLineAndCharacterOfPosition(position).line]!
      return `${specifier}, ${name}: ${message}`
    })
  })
  return [...new Set(found)]
}

/** With each check on a line of its own, a fault's line tells whose it is. */
function lineOf({ code }: Check): string {
  return `${code.replaceAll('\n', ' ')};`
}

function compile(files: Record<string, string>): ts.Program {
  const texts = new Map(Object.entries(files).map(([file, text]) => [join(home, file), text]))
  const host = ts.createCompilerHost(options)
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path)
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path)
  return ts.createProgram([...texts.keys()], options, host)
}

function faultsIn(program: ts.Program, source: ts.SourceFile): [number, string][] {
  const checker = program.getTypeChecker()
  const errors = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]
  const faults = errors.map(({ start, messageText }): [number, string] => [
    start!,
    ts.flattenDiagnosticMessageText(messageText, '\n'),
  ])
  source.forEachChild(function visit(node): void {
    if (!ts.isFunctionExpression(node)) return node.forEachChild(visit)
    const [released, now] = node.parameters.map((one) => checker.getTypeAtLocation(one))
    for (const loss of losses(checker, released!, now!)) faults.push([node.getStart(), loss])
  })
  return faults
}
