import '../../harness/dom.js'
import { createElement } from 'react'
import useSWR, { SWRConfig } from 'swr'
import { load, type Row } from '../../harness/probe.js'
import { reactWork } from '../../harness/react-work.js'

const fetcher = ([, id]: [string, number]): Promise<Row> => load(id)

export default reactWork(() => {
  // It has no age of freshness. This is how it is told to take what it has.
  const value = { provider: () => new Map(), revalidateIfStale: false }
  return {
    provide: (page) => createElement(SWRConfig, { value }, page),
    useRow: (id) => useSWR(['row', id], fetcher).data,
    end() {},
  }
})
