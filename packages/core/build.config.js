// Writes dist/index.js; `tsc` writes the declarations beside it.
//
// A user's minifier cannot know which properties are private, and the engine's would cost every app
// some 250 bytes after gzip. They are shortened here instead. A name may be listed only if no code in
// this package also uses it on an object of the user's or the platform's.
import { build } from 'esbuild'

const privateProperties = {
  Channel: 'before after handle version backlog disposed hear since',
  Engine:
    'settings runner confirmed inputless seen current hasInput phase scheduled job asked answer',
  watching: 'watchers following stops',
  edits: 'edits edit release saved unsettled sends overlapped unsure',
  Job: 'show dropped changed onAbort',
  Hooks: 'wrap gate watch',
  fromStream: 'streams',
}
const names = Object.values(privateProperties).flatMap((list) => list.split(' '))

await build({
  entryPoints: ['src/index.ts'],
  outfile: 'dist/index.js',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minifySyntax: true,
  mangleProps: new RegExp(`^(${names.join('|')})$`),
  sourcemap: true,
})
