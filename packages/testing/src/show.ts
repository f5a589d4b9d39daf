import { format, plugins } from '@vitest/pretty-format'

/** Writes any value on one line, for an error message. */
export function show(value: unknown): string {
  return format(value, { min: true, plugins: [plugins.Error] })
}
