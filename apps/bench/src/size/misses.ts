/**
 * The programs that are over their budgets, with the bytes that they take. The budgets stand, and the
 * benchmark reports each of these as missed; the tests only keep a miss from growing. The cause is the
 * amount of logic, which is spread evenly: no module is a tenth of a resource or of a query.
 */
export const misses: Readonly<Record<string, number>> = {
  'Vue resource': 6_420,
  'Vue with plugins': 7_599,
  'Svelte resource': 7_004,
  'Svelte with plugins': 8_168,
  'RxJS resource': 5_782,
  'RxJS with plugins': 6_965,
  'signals resource': 5_744,
  'signals with plugins': 6_939,
  'Vue query': 14_360,
  'paging in Vue': 1_121,
  'Svelte query': 14_079,
  'paging in Svelte': 1_086,
  'RxJS query': 12_936,
  'paging in RxJS': 1_097,
  'signals query': 13_077,
  'paging in signals': 1_100,
  'React query': 13_323,
  'paging in React': 1_149,
  snapshots: 2_190,
  'storage and tabs': 1_654,
}
