import type { CacheOptions } from '@tidemark/core'

export default { freshFor: 30_000 } satisfies CacheOptions
