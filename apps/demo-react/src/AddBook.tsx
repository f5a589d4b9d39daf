import { fromResult, isSuccess } from '@tidemark/core'
import {
  draftFields,
  emptyDraft,
  explain,
  writes,
  type Book,
  type Draft,
} from '@tidemark/demo-shared'
import { trace } from '@tidemark/devtools'
import { useCache, useTask } from '@tidemark/react'
import { useState, type ReactElement, type SyntheticEvent } from 'react'

export function AddBook({ onAdded }: { onAdded: (book: Book) => void }): ReactElement {
  const cache = useCache()
  const save = fromResult((draft: Draft) => writes.addBook(cache, draft))
  // 'drop' ignores a second submit while the first is under way.
  const { data, error, busy, run } = useTask(save, {
    concurrency: 'drop',
    use: [trace('add book')],
  })
  const [draft, setDraft] = useState(emptyDraft)
  // The error is either what was thrown, or what the server has against each field.
  const invalid = error instanceof Error ? undefined : error?.fields

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault()
    const result = await run(draft)
    if (!isSuccess(result)) return
    setDraft(emptyDraft)
    onAdded(result.data)
  }

  return (
    <form className="card" aria-label="Add a book" autoComplete="off" onSubmit={submit}>
      <h2>Add a book</h2>
      <div className="fields">
        {draftFields.map(({ name, label }) => (
          <div key={name} className="field">
            <label htmlFor={name}>{label}</label>
            <input
              id={name}
              value={draft[name]}
              onChange={({ target }) => setDraft({ ...draft, [name]: target.value })}
              aria-invalid={!!invalid?.[name]}
              aria-describedby={`${name}-error`}
            />
            <p id={`${name}-error`} aria-live="polite">
              {invalid?.[name]}
            </p>
          </div>
        ))}
      </div>
      {error instanceof Error && (
        <p className="problem" role="alert">
          {explain(error)}
        </p>
      )}
      <footer>
        <p className="muted" role="status">
          {data && 'Added to the list.'}
        </p>
        <button className="primary" aria-disabled={busy}>
          {busy ? 'Adding…' : 'Add book'}
        </button>
      </footer>
    </form>
  )
}
