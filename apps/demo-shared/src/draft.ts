import type { Draft } from './api/model.js'

/** The fields of the "add a book" form, in order. */
export const draftFields = [
  { name: 'title', label: 'Title' },
  { name: 'author', label: 'Author' },
  { name: 'year', label: 'Year' },
] as const

/** The form before anything is typed. */
export const emptyDraft: Draft = { title: '', author: '', year: '' }
