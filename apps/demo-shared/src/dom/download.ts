/** Hands a value to the browser as a JSON file to save. */
export function download(name: string, value: unknown): void {
  const link = document.createElement('a')
  link.download = name
  link.href = `data:application/json,${encodeURIComponent(JSON.stringify(value, null, 2))}`
  link.click()
}
