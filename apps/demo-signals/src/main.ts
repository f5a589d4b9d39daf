import { mountShell } from '@tidemark/demo-shared'
import '@tidemark/demo-shared/styles/app.css'
import { html, render } from 'lit-html'
import { addBook } from './add-book.js'
import { bookDetail } from './book-detail.js'
import { bookList } from './book-list.js'
import { exportList } from './export-list.js'
import { readersOnline } from './readers-online.js'
import { starCount } from './star-count.js'
import { cache } from './state.js'

const app = html`
  <header>
    <h1>Reading list</h1>
    ${starCount} ${readersOnline}
  </header>
  ${bookList} ${bookDetail} ${exportList} ${addBook}
`

render(app, mountShell('signals', cache))
