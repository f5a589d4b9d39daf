import { mountShell } from '@tidemark/demo-shared'
import '@tidemark/demo-shared/styles/app.css'
import { html, render } from 'lit-html'
import { addBook$ } from './add-book.js'
import { bookDetail$ } from './book-detail.js'
import { bookList$ } from './book-list.js'
import { exportList$ } from './export-list.js'
import { observe } from './observe.js'
import { readersOnline$ } from './readers-online.js'
import { starCount$ } from './star-count.js'
import { cache } from './state.js'

const app = html`
  <header>
    <h1>Reading list</h1>
    ${observe(starCount$)} ${observe(readersOnline$)}
  </header>
  ${observe(bookList$)} ${observe(bookDetail$)} ${observe(exportList$)} ${observe(addBook$)}
`

render(app, mountShell('rxjs', cache))
