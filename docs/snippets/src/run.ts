import { expect } from 'vitest'
import { findClaims, type Claim } from './claims.js'
import { fileName, type Example } from './examples.js'
import { createFolder } from './folder.js'

/**
 * Runs an example. The function that it gives throws unless every `// =>` line has been reached
 * and was true: it comes apart since an example's own tests run later than its module.
 */
export async function run(example: Example): Promise<() => void> {
  const claims = findClaims(example)
  const { write, remove } = createFolder()
  const file = write(fileName(example), instrument(example.code, claims))
  const reached = new Set<number>()
  const failures: unknown[] = []

  // The example takes this from a global as it starts, so examples must be started one at a time.
  function check(line: number, actual: unknown, expected: unknown): void {
    reached.add(line)
    try {
      expect(actual, `${example.page}:${line}`).toEqual(expected)
    } catch (error) {
      // Thrown inside a listener or a loader, it could be caught by the code on show.
      failures.push(error)
    }
  }
  Object.assign(globalThis, { checkClaim: check })

  try {
    await import(/* @vite-ignore */ file)
  } catch (cause) {
    const stack = cause instanceof Error ? cause.stack : ''
    const line = /^:(\d+)/.exec(stack?.split(file)[1] ?? '')?.[1] ?? example.line
    throw new Error(`${example.page}:${line}: ${String(cause)}`, { cause })
  } finally {
    remove()
  }

  return () => {
    if (failures.length > 0) throw failures[0]
    const missed = claims.find(({ line }) => !reached.has(line))
    if (missed) throw new Error(`${example.page}:${missed.line}: this "// =>" was never reached`)
  }
}

/** Turns each claim into a call, and keeps every line where it is. */
function instrument(code: string, claims: Claim[]): string {
  const checked = claims.reduceRight(
    (text, { line, start, end, declaration, expression, value }) =>
      `${text.slice(0, start)}${declaration};$check(${line}, (${expression}), (${value}));${text.slice(end)}`,
    code,
  )
  return `const $check = globalThis.checkClaim;${checked}`
}
