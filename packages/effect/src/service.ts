import type { Outcome } from '@tidemark/core'
import * as Context from 'effect/Context'
import type * as Effect from 'effect/Effect'
import * as Layer from 'effect/Layer'
import { wrongKind } from './checks.js'
import { makeRef, runEffect, type RemoteDataRef } from './ref.js'

/** The class that `RemoteDataService` gives you to extend. Yielding it gives its ref. */
export interface RemoteDataService<Self, Id extends string, A, E> extends Context.ServiceClass<
  Self,
  Id,
  RemoteDataRef<A, E>
> {
  /** Provides the service, with a new ref that starts as not asked. */
  readonly layer: Layer.Layer<Self>
  /** `runEffect` on the service's ref. */
  readonly run: <R = never>(
    effect: Effect.Effect<A, E, R>,
  ) => Effect.Effect<Outcome<A, E>, never, Self | R>
}

/**
 * Makes a tagged service that holds a ref of states. It is declared like a `Context.Service`.
 *
 * @example
 * class Profile extends RemoteDataService<Profile, User, NotFound>()('app/Profile') {}
 *
 * Profile.run(findUser(1)).pipe(Effect.provide(Profile.layer))
 */
export function RemoteDataService<Self, A, E = Error>(): <const Id extends string>(
  id: Id,
) => RemoteDataService<Self, Id, A, E> {
  return (id) => {
    if (typeof id !== 'string') throw wrongKind("the service's id, a string", id)
    const service = Context.Service<Self, RemoteDataRef<A, E>>()(id)
    return Object.assign(service, {
      layer: Layer.effect(service, makeRef<A, E>()),
      run: <R>(effect: Effect.Effect<A, E, R>) => service.use((ref) => runEffect(ref, effect)),
    })
  }
}
