import '../../harness/dom.js'
import { createCache } from '@tidemark/core'
import { CacheProvider, useQuery } from '@tidemark/react'
import { createElement } from 'react'
import { reactWork } from '../../harness/react-work.js'
import { row } from '../cache/core.js'

export default reactWork(() => {
  const cache = createCache()
  return {
    provide: (page) => createElement(CacheProvider, { cache }, page),
    useRow: (id) => useQuery(row, { input: id }).data,
    end() {},
  }
})
