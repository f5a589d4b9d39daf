import ts from 'typescript'

/** Some code that compiles only while one released declaration is honoured. */
export interface Check {
  readonly name: string
  readonly code: string
}

// Users write these, so they may come to accept more. They only read the next, which may come to
// offer more. Every other type is both written and read, and may gain only optional members.
const WRITTEN = /(Options|Edit)$/
const READ = /(Controls|Resource|Task|Return|Refs|Signals|Store|Error|Recording)$|^Manual/

type Generic = ts.FunctionDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration

/**
 * Turns a released API list into a module of checks on the package as it is now. Each check is a
 * function of two parameters, `released` and `now`. Exported names within a released declaration
 * mean today's types, as they do in a user's program, so each check judges one declaration alone.
 */
export function toChecks(list: string, specifier: string): Check[] {
  const file = ts.createSourceFile('list.ts', withOwnNames(list), ts.ScriptTarget.Latest, true)
  // A default export has no name to import. The Nuxt module's is held by the app that uses it.
  const statements = file.statements.filter((statement) => !ts.isExportAssignment(statement))
  const exported = statements.filter((statement) => statement.getText().startsWith('export '))
  const rest = statements.filter((statement) => !exported.includes(statement))
  const imports = Array.from(new Set(exported.map(nameOf)), (name) => ({
    name,
    code: `import { ${name} } from '${specifier}'`,
  }))
  const isOverload = (statement: ts.Statement): boolean =>
    exported.filter(ts.isFunctionDeclaration).filter((one) => nameOf(one) === nameOf(statement))
      .length > 1
  return [
    ...imports,
    {
      name: 'what the list imports',
      code: rest.map((one) => one.getText().replace(/^const /, 'declare $&')).join('\n'),
    },
    ...exported.map((statement) => ({
      name: nameOf(statement),
      code: compare(statement, isOverload(statement)),
    })),
  ]
}

/** A list declares an export that shares its name with a global as `Name_2`, and renames it below. */
function withOwnNames(list: string): string {
  let text = list
  for (const [line, listed, name] of list.matchAll(/^export \{ (\w+) as (\w+) \}$/gm)) {
    text = text.replace(line, '').replace(new RegExp(`^\\w+ ${listed}\\b`, 'gm'), 'export $&')
    text = text.replaceAll(listed!, name!)
  }
  return text
}

function nameOf(statement: ts.Statement): string {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.DeclarationStatement)
  return declaration!.name!.getText()
}

function compare(statement: ts.Statement, isOverload: boolean): string {
  const name = nameOf(statement)
  const old = `Released${statement.pos}`
  const renamed = statement.getText().replace(/^export (\w+) \w+/, `declare $1 ${old}`)
  const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)
  const assignments = [
    isType && WRITTEN.test(name) ? '' : 'const offers: typeof released = now',
    isType && !READ.test(name) ? 'const accepts: typeof now = released' : '',
  ]

  // Users may give every type argument, or leave out those that have a default.
  const all = (statement as Generic).typeParameters ?? []
  const required = all.filter((parameter) => !parameter.default)
  const optional = all.filter((parameter) => parameter.default)
  const needsOptional = required.some((one) =>
    optional.some(({ name: { text } }) => new RegExp(`\\b${text}\\b`).test(one.getText())),
  )
  const hasShortWay = optional.length && (isType || required.length) && !needsOptional
  const ways = hasShortWay ? [all, required] : [all]
  const checks = ways.map((given) => {
    const parameters = angled(given.map((parameter) => parameter.getText()))
    const args = angled(given.map((parameter) => parameter.name.text))
    const typeOf = (id: string): string => `${isType ? '' : 'typeof '}${id}${args}`
    const head = `void function ${parameters}(released: ${typeOf(old)}`
    if (!isOverload) return `${head}, now: ${typeOf(name)}) { ${assignments.join('; ')} }`
    // Type arguments that suit one overload may not suit the next, and only a call can choose.
    const call = `now${args}(...([] as unknown as Parameters<typeof released>))`
    return `${head}, now: typeof ${name}) { const gives: ReturnType<typeof released> = ${call} }`
  })
  return [renamed, ...checks].join(';')
}

function angled(items: string[]): string {
  return items.length ? `<${items.join(', ')}>` : ''
}
