import { existsSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { LaunchOptions } from '@playwright/test'

const args = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

/** How to launch `CHROMIUM_PATH`, else the packaged Chromium, else an installed one. */
export async function findChromium(): Promise<LaunchOptions> {
  const chosen = process.env.CHROMIUM_PATH
  if (chosen) return { args, executablePath: chosen }
  if (process.platform === 'linux' && process.arch === 'x64') return packaged()
  const folders = (process.env.PATH ?? '').split(delimiter)
  const found = ['chromium', 'chromium-browser', 'google-chrome', 'chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path))
  // Playwright knows where macOS and Windows keep Chrome, and says so if it is not there.
  return found ? { args, executablePath: found } : { args, channel: 'chrome' }
}

// The binary needs NSS, expat and a font, which a bare machine lacks. The package ships them, but
// sets them up only on AWS Lambda.
async function packaged(): Promise<LaunchOptions> {
  const entry = import.meta.resolve('@sparticuz/chromium')
  const { default: chromium } = await import('@sparticuz/chromium')
  const { inflate }: { inflate: (archive: string) => Promise<string> } = await import(
    new URL('lambdafs.js', entry).href
  )
  const unpack = (name: string): Promise<string> =>
    inflate(fileURLToPath(new URL(`../../bin/${name}.tar.br`, entry)))

  const executablePath = await chromium.executablePath()
  const fontConfig = join(tmpdir(), 'tidemark-fonts.conf')
  if (!existsSync(fontConfig)) writeFileSync(fontConfig, withFonts(await unpack('fonts')))
  const libraries = [join(await unpack('al2023'), 'lib'), process.env.LD_LIBRARY_PATH]
  const LD_LIBRARY_PATH = libraries.filter(Boolean).join(delimiter)
  return {
    args,
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_FILE: fontConfig },
  }
}

function withFonts(folder: string): string {
  return `<fontconfig>
    <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
    <dir>${folder}</dir>
    <cachedir>${folder}-cache</cachedir>
  </fontconfig>`
}
