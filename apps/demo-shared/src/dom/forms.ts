import type { Draft } from '../api/model.js'

/** Keeps the browser from sending a form itself, and gives that form. */
export function takeOver(event: SubmitEvent): HTMLFormElement {
  event.preventDefault()
  if (event.target instanceof HTMLFormElement) return event.target
  throw new TypeError(`Expected a form's submit event, but got "${event.type}" from elsewhere`)
}

/** The text in one of a form's fields. */
export function readField(form: HTMLFormElement, name: string): string {
  const value = new FormData(form).get(name)
  return typeof value === 'string' ? value : ''
}

/** What the "add a book" form holds. */
export function readDraft(form: HTMLFormElement): Draft {
  return {
    title: readField(form, 'title'),
    author: readField(form, 'author'),
    year: readField(form, 'year'),
  }
}
