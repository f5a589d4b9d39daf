export { invalidateKitCache as load } from '@tidemark/svelte'
