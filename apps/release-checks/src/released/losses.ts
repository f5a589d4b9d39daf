import ts from 'typescript'

// Enough for an option of a parameter of a member. Named types have checks of their own.
const MAX_DEPTH = 4

/**
 * The members and parameters of a released type that today's lacks. The compiler does not mind a
 * missing optional member or a missing parameter, but a program that names one does.
 */
export function losses(
  checker: ts.TypeChecker,
  released: ts.Type,
  now: ts.Type,
  path: readonly string[] = [],
): string[] {
  const [before, after] = [checker.getNonNullableType(released), checker.getNonNullableType(now)]
  const isStructured = before.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
  if (before === after || !isStructured || path.length > MAX_DEPTH) return []

  function within(old: ts.Symbol, current: ts.Symbol | undefined): string[] {
    const at = [...path, old.name]
    if (!current) return [`${at.join('.')} is gone`]
    return losses(checker, checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(current), at)
  }

  // A type that has grown into a union still has a member if one of its cases does.
  const cases = after.isUnion() ? after.types : [after]
  const members = cases.flatMap((one) => one.getProperties())
  const lostMembers = before.getProperties().flatMap((member) =>
    within(
      member,
      members.find(({ name }) => name === member.name),
    ),
  )
  const overloads = cases.flatMap((one) => one.getCallSignatures())
  const lostParameters = before.getCallSignatures().flatMap(({ parameters }) => {
    const lostFromEach = overloads.map((overload) =>
      parameters.flatMap((parameter, at) => within(parameter, overload.parameters[at])),
    )
    return lostFromEach.sort((a, b) => a.length - b.length)[0] ?? []
  })
  return [...lostMembers, ...lostParameters]
}
