import { createCustomEqual } from 'fast-equals'

/** Whether two values have the same class and contents. Cycles are allowed. */
export const deepEqual: (a: unknown, b: unknown) => boolean = createCustomEqual({ circular: true })
