export type { AnyLoader, Harness, Input, Options, Probe, State, Subject, Trait } from './harness.js'
export { describeConformance } from './suite.js'
export { isCollected, pass, uncaughtDuring, useFakeClock } from './runtime.js'
