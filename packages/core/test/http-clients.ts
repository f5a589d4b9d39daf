import axios from 'axios'
import ky from 'ky'
import { ofetch } from 'ofetch'
import { readJson } from '../src/loaders/read-json.js'

type Client = (url: string, signal: AbortSignal) => Promise<unknown>

/** The HTTP clients whose errors the plugins understand, each with its own retries turned off. */
export const clients = Object.entries<Client>({
  readJson: async (url, signal) => readJson(await fetch(url, { signal })),
  ky: (url, signal) => ky(url, { signal, retry: 0 }).json(),
  axios: async (url, signal) => (await axios.get(url, { signal, proxy: false })).data,
  ofetch: (url, signal) => ofetch(url, { signal, retry: false }),
})
