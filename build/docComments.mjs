// Editors read doc comments from the declarations. In the JavaScript they would only be loaded and
// bundled. The compiler's own `removeComments` would take the `#__PURE__` marks too.
import ts from 'typescript'

/** A comment can only stand before a token, so the text between tokens is all that is searched. */
const commentsIn = (code) => {
  const file = ts.createSourceFile('code.js', code, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  })
  const tokensOf = (node) => (ts.isToken(node) ? [node] : node.getChildren(file).flatMap(tokensOf))
  const comments = tokensOf(file).flatMap(({ pos }) => [
    ...(ts.getTrailingCommentRanges(code, pos) ?? []),
    ...(ts.getLeadingCommentRanges(code, pos) ?? []),
  ])
  return [...new Map(comments.map((comment) => [comment.pos, comment])).values()]
}

export const dropDocComments = (code) =>
  commentsIn(code)
    .filter(({ pos }) => code.startsWith('/**', pos))
    .reduceRight((text, { pos, end }) => {
      const [before, after] = [text.slice(0, pos).replace(/ +$/, ''), text.slice(end)]
      if (/(^|\n)$/.test(before) && after.startsWith('\n')) return before + after.slice(1)
      // A line break inside a comment can end a statement.
      return before + (code.slice(pos, end).includes('\n') ? '\n' : ' ') + after
    }, code)
