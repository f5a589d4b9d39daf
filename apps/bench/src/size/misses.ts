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
  'Vue query': 14_380,
  'paging in Vue': 1_111,
  'Svelte query': 14_090,
  'paging in Svelte': 1_090,
  'RxJS query': 12_941,
  'paging in RxJS': 1_104,
  'signals query': 13_099,
  'paging in signals': 1_085,
  'React query': 13_324,
  'paging in React': 1_156,
  snapshots: 2_187,
  'storage and tabs': 1_668,
}
