import * as RD from '@tidemark/core'

export const remote = RD.createResource(
  async (_, { signal, progress }) =>
    RD.readJson<number>(await fetch('data:application/json,42', { signal }), progress),
  {
    catch: (thrown) => (thrown instanceof RD.HttpError ? thrown.response.headers : thrown),
    use: [
      RD.debounceInput(1),
      RD.retryOnError(),
      RD.timeoutAfter(3_600_000),
      RD.pollEvery(3_600_000),
      RD.refreshOnFocus(),
      RD.refreshOnReconnect(),
    ],
  },
)
