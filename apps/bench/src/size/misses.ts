/**
 * The programs that are over their budgets, with the bytes that they take. The budgets stand, and the
 * benchmark reports each of these as missed; the tests only keep a miss from growing. The cause is the
 * amount of logic, which is spread evenly: no module is a tenth of a resource or of a query.
 */
export const misses: Readonly<Record<string, number>> = {
  'Vue resource': 6_407,
  'Vue with plugins': 7_587,
  'Svelte resource': 6_980,
  'Svelte with plugins': 8_139,
  'RxJS resource': 5_780,
  'RxJS with plugins': 6_964,
  'signals resource': 5_743,
  'signals with plugins': 6_937,
  'Vue query': 14_136,
  'paging in Vue': 1_038,
  'Svelte query': 13_879,
  'paging in Svelte': 999,
  'RxJS query': 12_760,
  'paging in RxJS': 1_010,
  'signals query': 12_824,
  'paging in signals': 1_004,
  'React query': 13_125,
  'paging in React': 1_067,
  snapshots: 2_189,
  'storage and tabs': 1_629,
}
