import type { AnyState } from '../state/infer.js'
import { success } from '../state/make.js'
import { toRunning, withoutProgress, withProgress } from '../state/running.js'
import type { Progress } from '../state/types.js'

/** What a job can tell before it ends. A `value` is a stream's answer, and a `draft` part of one. */
export type Report =
  | { readonly type: 'progress'; readonly progress: Progress }
  | { readonly type: 'retry'; readonly attempt: number }
  | { readonly type: 'draft'; readonly data: unknown }
  | { readonly type: 'value'; readonly data: unknown }

/** The state of a running load after a report. */
export function afterReport(state: AnyState, report: Report): AnyState {
  switch (report.type) {
    case 'progress':
      return withProgress(state, report.progress)
    case 'retry':
      return { ...toRunning(withoutProgress(state)), attempt: report.attempt } as AnyState
    case 'draft': {
      const { progress } = state
      return { status: 'refreshing', data: report.data, ...(progress && { progress }) }
    }
    case 'value':
      return success(report.data)
  }
}
