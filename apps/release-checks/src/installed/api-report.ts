import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
  type ExtractorMessage,
} from '@microsoft/api-extractor'

/**
 * Gives the way to a built package's API report. It lists each export's signature, and each
 * type that a signature names, exported or not. The packages share one run of the compiler.
 */
export function createReporter(checkout: string, names: string[]): (name: string) => string {
  const folder = (name: string): string => join(checkout, 'packages', name)
  const entry = (name: string): string => join(folder(name), 'dist/index.d.ts')
  const reports = join(checkout, 'reports')
  const compilerOptions = { strict: true, module: 'nodenext', types: [], skipLibCheck: true }
  const silent = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } }

  const configure = (name: string): ExtractorConfig =>
    ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(folder(name), 'package.json'),
      configObject: {
        projectFolder: checkout,
        mainEntryPointFilePath: entry(name),
        newlineKind: 'lf',
        compiler: { overrideTsconfig: { compilerOptions, files: [entry(name)] } },
        apiReport: {
          enabled: true,
          includeForgottenExports: true,
          reportFileName: name,
          reportFolder: reports,
          reportTempFolder: reports,
        },
        // These concern release tags and the syntax of comments, neither of which is API.
        messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
      },
    })

  const additionalEntryPoints = names.map(entry)
  const compilerState = CompilerState.create(configure(names[0]!), { additionalEntryPoints })

  return (name) => {
    const { errorCount } = Extractor.invoke(configure(name), {
      compilerState,
      localBuild: true,
      messageCallback: quieten,
    })
    if (errorCount > 0) throw new Error(`API Extractor could not read @tidemark/${name}`)
    return readFileSync(join(reports, `${name}.api.md`), 'utf8')
  }
}

function quieten(message: ExtractorMessage): void {
  message.handled = message.logLevel !== ExtractorLogLevel.Error
}
