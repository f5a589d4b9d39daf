import type { QueryCache } from '@tidemark/core'
import { html, type TemplateResult } from 'lit-html'
import type { Author, Book } from '../api/model.js'
import { starButton } from './star-button.js'

/** A book, and its author's life once that has arrived. */
export function bookArticle(
  cache: QueryCache,
  book: Book,
  author: Author | undefined,
): TemplateResult {
  return html`
    <article>
      <h3>${book.title}</h3>
      ${starButton(cache, book)}
      <p class="blurb">${book.blurb}</p>
      <p class="bio">
        <strong>${book.authorName}</strong>
        <span class="muted">${author?.bio}</span>
      </p>
    </article>
  `
}
