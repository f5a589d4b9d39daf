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

/** As much of V8's format as is read here. Each edge is three numbers: its type, its name and its node. */
interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; edge_types: [string[]] } }
  nodes: number[]
  edges: number[]
  strings: string[]
}

/** How many fields of live objects hold this text, by a heap snapshot. */
export async function inMemory(page: Page, text: string): Promise<number> {
  const session = await page.context().newCDPSession(page)
  let json = ''
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (json += chunk))
  await session.send('HeapProfiler.takeHeapSnapshot')
  await session.detach()

  const { snapshot, nodes, edges, strings } = JSON.parse(json) as HeapSnapshot
  const nameAt = snapshot.meta.node_fields.indexOf('name')
  const property = snapshot.meta.edge_types[0].indexOf('property')
  let count = 0
  for (let at = 0; at < edges.length; at += 3) {
    if (edges[at] === property && strings[nodes[edges[at + 2]! + nameAt]!] === text) count++
  }
  return count
}
