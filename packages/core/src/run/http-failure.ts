/** What the errors of `readJson`, ky, axios and ofetch have in common. */
interface HttpFailure {
  status?: unknown
  response?: { status?: unknown; headers: { get?(name: string): string; 'retry-after': string } }
}

/** The HTTP status that a thrown value carries, if any. */
export function httpStatus(thrown: unknown): number | undefined {
  try {
    const { status } = (thrown as HttpFailure).response ?? (thrown as HttpFailure)
    return typeof status === 'number' ? status : undefined
  } catch {
    return undefined
  }
}

/** The milliseconds from now that `Retry-After` asks for, unless it is missing, malformed or past. */
export function retryAfter(thrown: unknown): number | undefined {
  try {
    const { headers } = (thrown as HttpFailure).response!
    const value = headers.get?.('retry-after') ?? headers['retry-after']
    if (/^\d+$/.test(value)) return +value * 1000
    // `Date.parse` finds a date in junk such as "-5", so ask for a time of day. HTTP's oldest
    // format ends in the year, and means GMT without saying so.
    const wait = Date.parse(value.replace(/ \d{4}$/, '$& GMT')) - Date.now()
    return /:\d\d:/.test(value) && wait > 0 ? wait : undefined
  } catch {
    return undefined
  }
}
