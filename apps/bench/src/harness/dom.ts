import { Window } from 'happy-dom'

// Import this first: the libraries look for a window as they load, and without one act as on a server.
const window = new Window()
Object.assign(globalThis, { window, document: window.document })
