const countOf = (char: string, text: string, start: number, end: number): number => {
  const part = text.slice(start, end)
  let count = 0
  for (let at = part.indexOf(char); at >= 0; at = part.indexOf(char, at + 1)) count++
  return count
}

/** Numbers the lines of text that is read once, in order. CR ends a line until there is an LF. */
export class LineCounter {
  private feeds = 0
  private returns = 0

  get line(): number {
    return 1 + (this.feeds || this.returns)
  }

  pass(text: string, start: number, end: number): void {
    this.feeds += countOf('\n', text, start, end)
    if (this.feeds === 0) this.returns += countOf('\r', text, start, end)
  }
}
