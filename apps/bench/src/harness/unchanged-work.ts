import { range } from './cache-work.js'
import { check } from './check.js'
import { timeTrials, type Workload } from './meters.js'

/** A row with some depth, as an API would give it. */
export interface Book {
  readonly id: number
  readonly title: string
  readonly author: { readonly name: string }
  readonly tags: readonly string[]
}

/** Takes a new answer, and gives the data that then shows. */
export type Merge = (answer: Book[]) => Book[] | Promise<Book[]>

function books(size: number, firstTitle: string): Book[] {
  return range(size).map((id) => ({
    id,
    title: id ? `Book ${id}` : firstTitle,
    author: { name: `Author ${id % 100}` },
    tags: ['new', 'short'],
  }))
}

/** Takes answers of `size` rows in which the first row alone has changed. */
export function unchangedWork(start: (first: Book[]) => Merge): Workload {
  return (size) => {
    const first = books(size, 'Edition 0')
    const merge = start(first)
    let edition = 0
    return timeTrials(() => {
      const title = `Edition ${++edition}`
      const answer = books(size, title)
      let shown: Book[]
      return {
        run: async () => (shown = await merge(answer)),
        finish() {
          const kept = shown.filter((book, at) => book === first[at]).length
          check('the new title and the rows kept', [shown[0]!.title, kept], [title, size - 1])
        },
      }
    })
  }
}
