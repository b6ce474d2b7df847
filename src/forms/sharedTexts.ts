// Whether one text can be valid in two forms.
import { placesOf } from './canonical.js'
import type { TextForm } from './TextForm.js'

const put = (text: string, index: number, char: string): string =>
  text.slice(0, index) + char + text.slice(index + 1)

const sharedAt = (length: number, forms: ReadonlyArray<TextForm>): Array<string> => {
  const least = forms.map((form) =>
    placesOf(form)
      .map((chars) => chars[0])
      .join('')
      .slice(0, length),
  )
  const places: Array<Array<string>> = []
  for (let index = 0; index < length; index++) {
    const chars = [...forms.map(({ writes }) => writes(index)).join('')].filter((char) =>
      forms.every(({ decode }, i) => decode(put(least[i], index, char))),
    )
    if (chars.length === 0) return []
    places.push(chars)
  }
  const first = places.map((chars) => chars[0]).join('')
  return places
    .flatMap((chars, index) => chars.map((char) => put(first, index, char)))
    .filter((text) => forms.every(({ decode }) => decode(text)))
}

/**
 * Gives texts that both forms read, at the greatest length that has any. Each character that both
 * take in a place stands there in one of them, so forms that read all of these alike always agree.
 */
export const sharedTexts = (a: TextForm, b: TextForm): Array<string> => {
  const shortest = Math.max(a.grammar.minLength, b.grammar.minLength)
  const longest = Math.min(a.grammar.maxLength, b.grammar.maxLength)
  for (let length = longest; length >= shortest; length--) {
    const texts = sharedAt(length, [a, b])
    if (texts.length > 0) return texts
  }
  return []
}
