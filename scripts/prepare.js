// `prepare` also runs after every install in a checkout, where there is nothing to do. Only when npm
// installs this repository into another project was the command given from outside it.
import { realpathSync } from 'node:fs'
import { sep } from 'node:path'
import { root } from './compile.js'

const { INIT_CWD = root, npm_execpath = '' } = process.env
const byNpm = npm_execpath.endsWith('npm-cli.js')
const fromOutside = !(realpathSync(INIT_CWD) + sep).startsWith(root)

if (byNpm && fromOutside) await import('./build-root.js')
