/**
 * Where the rules allow two things, the model has to guess which the engine does. This passes if any
 * sequence of guesses does, and otherwise throws the fault of the first.
 */
export async function withSomeGuesses(attempt: (guess: () => boolean) => Promise<void>) {
  const faults: unknown[] = []
  let guesses: boolean[] = []
  for (;;) {
    let made = 0
    try {
      return await attempt(() => (guesses[made++] ??= false))
    } catch (fault) {
      faults.push(fault)
      const untried = guesses.lastIndexOf(false)
      if (untried < 0) throw faults[0]
      guesses = [...guesses.slice(0, untried), true]
    }
  }
}
