import { measure } from 'mitata'

/** Does one contender's share of a case in this process, and gives the samples. */
export type Workload = (size: number) => Promise<number[]>

/** Builds something, and gives the way to check it and let it go. */
export type Hold = () => Promise<() => unknown>

// Counted in processor time, so that the warm-up is as thorough on a busy machine.
const WARM_UP_SPELLS_MS = [100, 200, 400, 800, 1_600]
const SAMPLING_MS = 200
const MIN_SAMPLES = 7
// Long enough for a sample to include the collection of its own garbage.
const BATCH_MS = 15

const cpuMs = (): number => process.cpuUsage().user / 1_000

/**
 * Repeats `lap`, which gives its time, in ever longer spells until one gains under 5%. A large library
 * takes longer to optimise than a small one, so a fixed warm-up would count against it.
 */
async function warmUp(lap: () => Promise<number>): Promise<void> {
  let best = Infinity
  for (const spell of WARM_UP_SPELLS_MS) {
    const [before, end] = [best, cpuMs() + spell]
    do best = Math.min(best, await lap())
    while (cpuMs() < end)
    if (best > before * 0.95) break
  }
}

/** Samples of the nanoseconds that one operation takes, where `run` does `count` of them. */
export async function time(run: (count: number) => unknown): Promise<number[]> {
  let count = 1
  let best = Infinity
  await warmUp(async () => {
    const start = performance.now()
    await run(count)
    best = Math.min(best, (performance.now() - start) / count)
    count = Math.min(count * 4, Math.ceil(BATCH_MS / best))
    return best
  })
  const { samples } = await measure(async () => await run(count), {
    min_cpu_time: SAMPLING_MS * 1e6,
    min_samples: MIN_SAMPLES,
    batch_threshold: 0,
    // A forced collection throws away optimised code, and with it the warm-up.
    gc: false,
  })
  return samples.map((nanoseconds) => nanoseconds / count)
}

/** Work that cannot simply be repeated, since it uses up what was prepared for it. */
export interface Trial {
  /** The part that is timed. */
  run(): unknown
  /** Checks the result, and tidies up. */
  finish(): unknown
}

/** Samples of the nanoseconds that one operation takes, where a trial does `count` of them. */
export async function timeTrials(
  prepare: () => Trial | Promise<Trial>,
  count = 1,
): Promise<number[]> {
  async function lap(): Promise<number> {
    const trial = await prepare()
    await nextTask()
    const start = performance.now()
    await trial.run()
    const elapsed = performance.now() - start
    await trial.finish()
    return (elapsed * 1e6) / count
  }
  await warmUp(lap)
  const samples: number[] = []
  const end = cpuMs() + SAMPLING_MS
  while (samples.length < MIN_SAMPLES || cpuMs() < end) samples.push(await lap())
  return samples
}

/** Waits until every microtask has run. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve))
}

/** The bytes on the heap after a full collection. */
export async function liveBytes(): Promise<number> {
  await nextTask()
  gc!()
  gc!()
  return process.memoryUsage().heapUsed
}

/** Samples of the bytes that one `hold` keeps alive, averaged over `copies` held at once. */
export async function heap(hold: Hold, copies = 1): Promise<number[]> {
  // Nothing is let go until the end. V8 may keep what one sample released until the middle of the
  // next, which would then read too low.
  const releases: (() => unknown)[] = []
  async function sample(): Promise<number> {
    const before = await liveBytes()
    for (let held = 0; held < copies; held++) releases.push(await hold())
    return ((await liveBytes()) - before) / copies
  }
  // The first also pays for compiling the code.
  await sample()
  const samples = [await sample(), await sample(), await sample()]
  for (const release of releases) await release()
  return samples
}
