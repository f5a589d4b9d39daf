import { queries } from '@tidemark/demo-shared'
import { useQuery } from '@tidemark/react'
import { useState, type ReactElement } from 'react'
import { AddBook } from './AddBook.js'
import { BookDetail } from './BookDetail.js'
import { BookList } from './BookList.js'
import { ExportList } from './ExportList.js'
import { ReadersOnline } from './ReadersOnline.js'

export function App(): ReactElement {
  const [selectedId, select] = useState<number>()
  const { data: stars } = useQuery(queries.stars)
  return (
    <>
      <header>
        <h1>Reading list</h1>
        <p className="star-count">{stars?.length ?? '…'} starred</p>
        <ReadersOnline />
      </header>
      <BookList selectedId={selectedId} onSelect={select} />
      <BookDetail id={selectedId} />
      <ExportList />
      <AddBook onAdded={(book) => select(book.id)} />
    </>
  )
}
