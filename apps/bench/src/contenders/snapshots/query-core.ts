import { dehydrate, hydrate } from '@tanstack/query-core'
import { snapshotWork } from '../../harness/snapshot-work.js'
import { createStore } from '../cache/query-core.js'

export default snapshotWork({
  create: createStore,
  save: ({ client }) => dehydrate(client),
  restore: ({ client }, snapshot) => hydrate(client, snapshot),
})
