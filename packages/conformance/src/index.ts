export type {
  AnyLoader,
  AnyQuery,
  Harness,
  Input,
  Options,
  PagedSubject,
  Probe,
  QueryControls,
  State,
  Subject,
  Trait,
  ViewOptions,
} from './harness.js'
export { describeConformance } from './suite.js'
export { isCollected, pass, uncaughtDuring, useFakeClock } from './runtime.js'
