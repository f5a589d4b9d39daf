import '../../harness/dom.js'
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query'
import { createElement } from 'react'
import { reactWork } from '../../harness/react-work.js'
import { optionsFor } from '../cache/query-core.js'

export default reactWork(() => {
  const client = new QueryClient()
  return {
    provide: (page) => createElement(QueryClientProvider, { client }, page),
    useRow: (id) => useQuery(optionsFor(id)).data,
    end: () => client.clear(),
  }
})
