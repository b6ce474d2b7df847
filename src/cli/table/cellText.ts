// What a cell says. Its units are bytes, and names compare as UTF-8.

/** A name without the spaces and quotes around it. */
const bare = (name: string): string =>
  name
    .trim()
    .replace(/^"([^]*)"$/, (_, inside: string) => inside.replaceAll('""', '"'))
    .replace(/^['`\u2018\u201c]([^]*)['`\u2019\u201d]$/, '$1')
    .trim()

export const decoded = (units: string): string => Buffer.from(units, 'latin1').toString()

export const nameIn = (cell = ''): string => bare(decoded(cell))

export const keyOf = (name: string): string => bare(name).normalize().toLowerCase()

export const keyIn = (cell = ''): string => keyOf(decoded(cell))

export const isBlank = (cell: string): boolean => !/[^\s"]/.test(cell)

/** Whether it has a quote where RFC 4180 allows none. */
export const hasStrayQuote = (cell: string): boolean =>
  (/^\s*"([^]*)"\s*$/.exec(cell)?.[1].replaceAll('""', '') ?? cell).includes('"')
