import { parentPort } from 'node:worker_threads'
import { remote } from './fetch.js'

parentPort!.postMessage(await remote.settled())
