import { useLayoutEffect, useState } from 'preact/hooks'

const TICK = 100

/**
 * Renders again ten times a second, however fast news comes, and gives the time. For those who asked
 * for less motion it is once a second, unless `version` tells of news.
 */
export function useClock(version: () => number): number {
  const [, setBeat] = useState('')
  useLayoutEffect(() => {
    const calm = matchMedia('(prefers-reduced-motion)')
    const timer = setInterval(() => {
      setBeat(`${version()} ${Math.floor(Date.now() / (calm.matches ? 1_000 : TICK))}`)
    }, TICK)
    return () => clearInterval(timer)
  }, [])
  return Date.now()
}
