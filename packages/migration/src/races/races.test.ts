// @vitest-environment happy-dom
// Runs each race on the real libraries, and holds the README's table to what comes out.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as wait } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { colada } from './colada.js'
import type { Library } from './library.js'
import { tanstack } from './tanstack.js'
import { tidemark } from './tidemark.js'

const THIRTY_DAYS = 30 * 86_400_000

/** Lets microtasks run, and the timers that are due at once. */
const rest = () => wait(10)

/** Gives the oldest open request these words. */
type Answer = (...words: string[]) => Promise<void>

const races: Record<string, (library: Library, answer: Answer) => Promise<string>> = {
  async 'Two optimistic edits are both refused'({ show, add }, answer) {
    const list = show('list')
    await answer('old')
    const refusals: (() => void)[] = []
    const refused = Object.assign(new Error('Refused'), { status: 422 })
    for (const word of ['first', 'second']) {
      add('list', word, () => new Promise((_saved, fail) => refusals.push(() => fail(refused))))
      await rest()
    }
    for (let refuse = refusals.shift(); refuse; refuse = refusals.shift()) {
      refuse()
      await rest()
    }
    return list.data()?.join() === 'old' ? 'both go at once' : 'one stays until a reload'
  },

  async 'An invalidation comes during the first load'({ show, invalidate }, answer) {
    const list = show('list')
    await rest()
    invalidate('list')
    await answer('before')
    await answer('after')
    return list.data()?.join() === 'after' ? 'loads again' : 'it is lost'
  },

  async 'A component leaves while a guard awaits its load'({ show, load }, answer) {
    const list = show('list')
    await rest()
    const ending = load('list').then(
      () => 'the guard gets the data',
      () => 'the guard’s promise rejects',
    )
    list.leave()
    await rest()
    await answer('old')
    return ending
  },

  async 'Two different `Map`s are inputs'({ show }, answer) {
    const shown = [1, 2].map((page) => show(new Map([['page', page]])))
    await answer('one')
    await answer('two')
    return shown[1]!.data()?.join() === 'two' ? 'two entries' : 'one shared entry'
  },

  async 'An unused entry is to stay for 30 days'({ show, cached }, answer) {
    const list = show('list')
    await answer('old')
    list.leave()
    await rest()
    return cached('list') ? 'it stays' : 'it goes at once'
  },
}

const readme = readFileSync(join(import.meta.dirname, '../../../../README.md'), 'utf8')

test.each(Object.entries(races))('%s', async (title, race) => {
  const cells: string[] = []
  for (const open of [tidemark, tanstack, colada]) {
    const requests: ((words: string[]) => void)[] = []
    const library = open(
      (_key, signal) =>
        new Promise((resolve, reject) => {
          requests.push(resolve)
          signal.addEventListener('abort', () => reject(signal.reason))
        }),
      title.includes('30 days') ? THIRTY_DAYS : 60_000,
    )
    cells.push(
      await race(library, async (...words) => {
        await rest()
        requests.shift()?.(words)
        await rest()
      }),
    )
  }
  const row = readme.split('\n').find((line) => line.startsWith(`| ${title} `))
  expect(
    row
      ?.split('|')
      .slice(2, -1)
      .map((cell) => cell.trim()),
  ).toEqual(cells)
})
