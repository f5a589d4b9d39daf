import { mountShell, openCache } from '@tidemark/demo-shared'
import '@tidemark/demo-shared/styles/app.css'
import { CacheProvider } from '@tidemark/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './App.js'

const cache = openCache()
createRoot(mountShell('react', cache)).render(
  <StrictMode>
    <CacheProvider cache={cache}>
      <App />
    </CacheProvider>
  </StrictMode>,
)
