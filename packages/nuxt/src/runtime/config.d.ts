/** The app's `tidemark.config.ts`, or no options. */
declare module '#tidemark/config' {
  import type { CacheOptions } from '@tidemark/core'

  const options: CacheOptions
  export default options
}
