/**
 * The programs that are over their budgets, with the bytes that they take. The budgets stand, and the
 * benchmark reports each of these as missed; the tests only keep a miss from growing. The cause is the
 * amount of logic, which is spread evenly: no module is a tenth of a resource or of a query.
 */
export const misses: Readonly<Record<string, number>> = {
  'Vue resource': 6_408,
  'Vue with plugins': 7_588,
  'Svelte resource': 7_004,
  'Svelte with plugins': 8_168,
  'RxJS resource': 5_782,
  'RxJS with plugins': 6_965,
  'signals resource': 5_744,
  'signals with plugins': 6_939,
  'Vue query': 14_351,
  'paging in Vue': 1_037,
  'Svelte query': 14_079,
  'paging in Svelte': 1_004,
  'RxJS query': 12_936,
  'paging in RxJS': 1_008,
  'signals query': 13_077,
  'paging in signals': 1_016,
  'React query': 13_323,
  'paging in React': 1_058,
  snapshots: 2_190,
  'storage and tabs': 1_654,
}
