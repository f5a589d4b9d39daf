import type { Page } from '@playwright/test'

/** All the text in `localStorage`. */
export function inLocalStorage(page: Page): Promise<string> {
  return page.evaluate(() => Object.values(localStorage).join())
}

/** All the text that idb-keyval keeps in IndexedDB. */
export function inIndexedDb(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>): Promise<T> =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result)
        request.onerror = () => reject(request.error)
      })
    const database = await result(indexedDB.open('keyval-store'))
    const values = await result(database.transaction('keyval').objectStore('keyval').getAll())
    database.close()
    return values.join()
  })
}

/** How many objects that survive a collection have a field with this text. */
export async function inMemory(page: Page, text: string): Promise<number> {
  const session = await page.context().newCDPSession(page)
  const { result: prototype } = await session.send('Runtime.evaluate', {
    expression: 'Object.prototype',
  })
  const { objects } = await session.send('Runtime.queryObjects', {
    prototypeObjectId: prototype.objectId!,
  })
  function count(this: object[], wanted: string): number {
    const fields = (object: object) => Object.values(Object.getOwnPropertyDescriptors(object))
    return this.filter((object) => fields(object).some(({ value }) => value === wanted)).length
  }
  const { result } = await session.send('Runtime.callFunctionOn', {
    objectId: objects.objectId!,
    functionDeclaration: String(count),
    arguments: [{ value: text }],
  })
  await session.detach()
  return result.value
}
