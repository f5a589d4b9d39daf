// Looked up on `globalThis` so that our declarations also compile in a project with no DOM types.

/** The platform's `AbortSignal`, or its bare outline in a project that has no type for it. */
export type PlatformSignal = typeof globalThis extends { AbortSignal: { prototype: infer Signal } }
  ? Signal
  : { readonly aborted: boolean }

/** The platform's `Response`, or its bare outline in a project that has no type for it. */
export type PlatformResponse = typeof globalThis extends { Response: { prototype: infer Response } }
  ? Response
  : { readonly status: number; readonly url: string }

/** The platform's `fetch`, or its bare outline in a project that has no type for it. */
export type PlatformFetch = typeof globalThis extends { fetch: infer Fetch }
  ? Fetch
  : (url: string, init?: object) => Promise<PlatformResponse>
