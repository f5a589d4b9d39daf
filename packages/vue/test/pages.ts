import { toWire, type RemoteData } from '@tidemark/core'

export const HOSTILE = '</script><script>alert(1)</script><!--<script>'

const asked: number[] = []

/** The server's API. A lower id answers later, so that requests overlap. */
export async function findUser({ id }: { id: number }): Promise<string> {
  asked.push(id)
  await new Promise((resolve) => setTimeout(resolve, 40 - id * 10))
  if (id === 3) throw new RangeError('No such user')
  return id === 1 ? 'Ada' : HOSTILE
}

/** The manual's recipe: with no `<` in it, nothing in the JSON can end its script element. */
function embed(state: RemoteData<string>): string {
  const json = JSON.stringify(toWire(state)).replaceAll('<', '\\u003c')
  return `<script type="application/json" id="user">${json}</script>`
}

type Render = (
  id: number,
  waits: boolean,
) => Promise<{ html: string; state: RemoteData<string> | undefined }>

/** Renders the users 1 to 4 at once, the last without waiting for it, and prints the pages at exit. */
export async function printPages(render: Render): Promise<void> {
  const pages = await Promise.all(
    [1, 2, 3, 4].map(async (id) => {
      const { html, state } = await render(id, id < 4)
      return `<main>${html}</main>${state ? embed(state) : ''}`
    }),
  )
  process.once('beforeExit', () => console.log(JSON.stringify({ pages, asked })))
}
