// @vitest-environment happy-dom
// Angular's packages are compiled as they load, which this import makes possible.
import '@angular/compiler'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { AsyncPipe } from '@angular/common'
import { HttpErrorResponse, provideHttpClient, withFetch } from '@angular/common/http'
import { Component, inject, type Type } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import type { RemoteData, Result } from '@tidemark/core'
import { BehaviorSubject, type Observable } from 'rxjs'
import ts from 'typescript'
import { expect, onTestFinished, test, vi } from 'vitest'
import type { User } from '../api.js'
import { findExamples } from './examples.js'
import { createFolder } from './folder.js'
import { readPages } from './page.js'

interface Users {
  watch(id$: Observable<number>): Observable<RemoteData<User>>
  rename(id: number, name: string): Promise<Result<unknown>>
}

/** The service as the manual prints it, compiled with the decorators that Angular projects use. */
async function serviceFromManual(): Promise<Type<Users>> {
  const { code } = readPages()
    .flatMap(findExamples)
    .find((example) => example.code.includes('@Injectable'))!
  const compilerOptions = { experimentalDecorators: true, target: ts.ScriptTarget.ES2022 }
  const { write, remove } = createFolder()
  onTestFinished(remove)
  const file = write('users.js', ts.transpileModule(code, { compilerOptions }).outputText)
  return ((await import(/* @vite-ignore */ file)) as { Users: Type<Users> }).Users
}

/** Serves the page's API. It refuses an empty name, and lists the requests that it gets. */
async function serveUsers(): Promise<string[]> {
  const requests: string[] = []
  const server = createServer(async (request, response) => {
    requests.push(`${request.method} ${request.url}`)
    const stored = { name: request.url!.endsWith('/1') ? 'Ada' : 'Grace' }
    const { name } = request.method === 'PATCH' ? ((await json(request)) as User) : stored
    response.writeHead(name ? 200 : 422).end(JSON.stringify({ name }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const { happyDOM } = window as unknown as { happyDOM: { setURL(url: string): void } }
  happyDOM.setURL(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
  return requests
}

test('the manual’s Angular service shares requests and edits, on the real HttpClient', async () => {
  const [Users, requests] = [await serviceFromManual(), await serveUsers()]
  const id$ = new BehaviorSubject(1)
  const Page = Component({
    selector: 'app-page',
    imports: [AsyncPipe],
    template: '[{{ (header$ | async)?.data?.name }}|{{ (card$ | async)?.data?.name }}]',
  })(
    class {
      header$ = inject(Users).watch(id$)
      card$ = inject(Users).watch(id$)
    },
  )
  document.body.innerHTML = '<app-page></app-page>'
  const app = await bootstrapApplication(Page, { providers: [provideHttpClient(withFetch())] })
  onTestFinished(() => app.destroy())
  const users = app.injector.get(Users)
  const shows = (text: string) =>
    vi.waitFor(() => expect(document.body.textContent).toBe(text), 30_000)

  await shows('[Ada|Ada]')
  expect((await users.rename(1, 'Augusta')).status).toBe('success')
  await shows('[Augusta|Augusta]')

  const refused = users.rename(1, '')
  app.tick()
  expect(document.body.textContent).toBe('[|]')
  expect((await refused).error?.cause).toBeInstanceOf(HttpErrorResponse)
  await shows('[Augusta|Augusta]')

  id$.next(2)
  await shows('[Grace|Grace]')
  expect(requests).toEqual([
    'GET /api/users/1',
    'PATCH /api/users/1',
    'PATCH /api/users/1',
    'GET /api/users/2',
  ])
})
