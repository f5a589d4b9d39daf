import { writes, type Book } from '@tidemark/demo-shared'
import { useCache } from '@tidemark/react'
import { useState, type ReactElement, type SyntheticEvent } from 'react'

export function BookNotes({ book }: { book: Book }): ReactElement {
  const cache = useCache()
  const [text, setText] = useState('')

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    void writes.addNote(cache, book.id, text)
    setText('')
  }

  return (
    <>
      <ul className="notes" aria-label="Notes">
        {book.notes.map((note, index) => (
          <li key={index}>
            {note.text} <span className="muted">{note.savedAt ? 'saved' : 'saving…'}</span>
          </li>
        ))}
      </ul>
      <form className="row" onSubmit={submit}>
        <input
          aria-label="New note"
          placeholder="Write a note"
          required
          pattern=".*\S.*"
          maxLength={200}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <button>Add note</button>
      </form>
    </>
  )
}
