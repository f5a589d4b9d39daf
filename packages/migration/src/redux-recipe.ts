import { createAsyncThunk, createSlice, type SerializedError } from '@reduxjs/toolkit'
import * as RD from '@tidemark/core'
import { fetchUser, type User } from './api.js'

interface Profile {
  user: RD.RemoteData<User, SerializedError>
  userId?: number
  requestId?: string
}

const initialState: Profile = { user: RD.notAsked() }

export const loadUser = createAsyncThunk('profile/loadUser', (id: number, { signal }) =>
  fetchUser(id, { signal }),
)

export const profile = createSlice({
  name: 'profile',
  initialState,
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(loadUser.pending, (state, { meta }) => {
        // Another user inherits neither the data nor the error of the last one.
        state.user = meta.arg === state.userId ? RD.startLoading(state.user) : RD.loading()
        state.userId = meta.arg
        state.requestId = meta.requestId
      })
      .addCase(loadUser.fulfilled, (state, { meta, payload }) => {
        if (meta.requestId !== state.requestId) return
        state.user = RD.settle(state.user, RD.success(payload))
      })
      .addCase(loadUser.rejected, (state, { meta, error }) => {
        if (meta.requestId !== state.requestId) return
        state.user = meta.aborted
          ? RD.stopLoading(state.user)
          : RD.settle(state.user, RD.failure(error))
      }),
})
