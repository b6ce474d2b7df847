import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'

/** The compiler's view of the file being linted. */
export interface Typed {
  readonly program: ts.Program
  readonly checker: ts.TypeChecker
  readonly tsNode: (node: TSESTree.Node) => ts.Node
  readonly typeOf: (node: TSESTree.Node) => ts.Type
  /** The type that is wanted where an expression stands. */
  readonly wantedAt: (node: TSESTree.Node) => ts.Type | undefined
}

export const NEEDS_TYPES =
  "This rule knows IDs by their types, and this file has none. Use typescript-eslint's parser, " +
  'and set `languageOptions: { parserOptions: { projectService: true } }` for the file, ' +
  'or `{ project: true }` in its version 7.'

/** Untyped JavaScript, such as a config file, is let be unless it uses IDs. */
const shouldHaveTypes = (filename: string, text: string): boolean =>
  !/\.[cm]?jsx?$/.test(filename) ||
  /\b(from|import|require)[\s(]*['"]branded-uuid(\/(?!eslint)\w+)?['"]/.test(text)

/** The rule's listeners, or one that says how to turn type information on. */
export const withTypes = <Messages extends string>(
  context: TSESLint.RuleContext<Messages | 'needsTypes', ReadonlyArray<unknown>>,
  listen: (typed: Typed) => TSESLint.RuleListener,
): TSESLint.RuleListener => {
  const { program, esTreeNodeToTSNodeMap: nodes } = context.sourceCode.parserServices ?? {}
  if (!program || !nodes) {
    return shouldHaveTypes(context.filename, context.sourceCode.text)
      ? { Program: () => context.report({ loc: { line: 1, column: 0 }, messageId: 'needsTypes' }) }
      : {}
  }
  const checker = program.getTypeChecker()
  const tsNode = (node: TSESTree.Node): ts.Node => nodes.get(node)
  return listen({
    program,
    checker,
    tsNode,
    typeOf: (node) => checker.getTypeAtLocation(tsNode(node)),
    wantedAt: (node) => checker.getContextualType(tsNode(node) as ts.Expression),
  })
}
