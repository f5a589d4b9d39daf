export { definePagedQuery, defineQuery, readJson } from '@tidemark/core'
export { useCache, usePagedQuery, useQuery, useResource, useTask } from '@tidemark/vue'
