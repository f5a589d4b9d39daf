import type { Contender, Target } from '../cases/case.js'
import { formatAmount, formatRatio } from './format.js'
import type { Result } from './result.js'

/** A target beside what was measured, in words. */
export interface Verdict {
  readonly subject: string
  readonly wanted: string
  readonly measured: string
  readonly met: boolean
}

function judge({ figures, unit }: Result, { of, to, kind, limit }: Target): Verdict {
  const median = (who?: Contender): number =>
    figures.find((figure) => figure.contender === who)?.median ?? NaN
  const [ours, theirs] = [median(of), median(to)]
  const amount = (value: number): string => formatAmount(value, unit)
  const verdict = (wanted: string, measured: string, met: boolean): Verdict => ({
    subject: of.label,
    wanted,
    measured,
    met,
  })

  switch (kind) {
    case 'times faster': {
      const ratio = theirs / ours
      return verdict(`${limit}× faster than ${to.label}`, formatRatio(ratio), ratio >= limit)
    }
    case 'times at most': {
      const ratio = ours / theirs
      return verdict(`at most ${limit}× ${to.label}`, formatRatio(ratio), ratio <= limit)
    }
    case 'at most over': {
      const over = ours - theirs
      return verdict(`at most ${amount(limit)} over ${to.label}`, amount(over), over <= limit)
    }
    case 'at most':
      return verdict(`at most ${amount(limit)}`, amount(ours), ours <= limit)
  }
}

/** A verdict for each target of a case. */
export function verdicts(result: Result): Verdict[] {
  return result.targets.map((target) => judge(result, target))
}

/** A sentence for each peer that beats at least one of our contenders in a case. */
export function peerWins({ figures, unit }: Result): string[] {
  const on = (side: Contender['side']): typeof figures =>
    figures.filter(({ contender }) => contender.side === side)

  return on('peer').flatMap((peer) => {
    const beaten = on('ours')
      .filter(({ median }) => median > peer.median)
      .map(({ contender, median }) => `${formatAmount(median, unit)} (${contender.label})`)
    const winner = `${peer.contender.label} takes ${formatAmount(peer.median, unit)}`
    return beaten.length ? [`${winner}, against ${beaten.join(', ')}`] : []
  })
}
