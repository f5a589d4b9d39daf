// Plain lit-html templates with no state of their own, which the signals and RxJS apps both draw.
export { bookArticle } from './book-article.js'
export { bookItems } from './book-items.js'
export { bookNotes } from './book-notes.js'
export { draftInputs } from './draft-inputs.js'
export { loadProblem } from './load-problem.js'
export { spinner } from './spinner.js'
