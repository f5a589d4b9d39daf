import { createCache, pollEvery, refreshOnFocus, saveCache } from '@tidemark/core'
import { tidemark, useQuery } from '@tidemark/vue'
import { createSSRApp, defineComponent, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { check } from '../../harness/check.js'
import { liveBytes } from '../../harness/meters.js'
import { row } from '../cache/core.js'

// Polled, since a timer or a listener that outlived its request would hold the whole page.
const use = [pollEvery(1_000), refreshOnFocus()]

const Page = defineComponent(
  (props: { id: number }) => {
    const { data } = useQuery(row, { input: () => props.id, use })
    return () => h('p', data.value?.id)
  },
  { props: ['id'] },
)

async function serve(requests: number): Promise<void> {
  for (let id = 0; id < requests; id++) {
    const cache = createCache({ server: true })
    const html = await renderToString(createSSRApp(Page, { id }).use(tidemark, { cache }))
    check('the page', html, `<p>${id}</p>`)
    check('its hand-over', JSON.stringify(saveCache(cache)).includes(`"id":${id}`), true)
  }
}

export default {
  /** The heap after `size` requests. */
  async renders(size: number): Promise<number[]> {
    await serve(size)
    return [await liveBytes()]
  },
}
