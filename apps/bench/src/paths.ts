import { fileURLToPath } from 'node:url'

/** This package's folder, from which the built packages and their peers resolve. */
export const benchDir = fileURLToPath(new URL('..', import.meta.url))

/** The root of the repository. */
export const rootDir = fileURLToPath(new URL('../../..', import.meta.url))
