// What every rule is made of: the types of the file being linted, and a way to report.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'

/** The compiler's view of the file being linted. */
export interface Typed {
  readonly source: TSESLint.SourceCode
  readonly program: ts.Program
  readonly checker: ts.TypeChecker
  readonly tsNode: (node: TSESTree.Node) => ts.Node
  readonly typeOf: (node: TSESTree.Node) => ts.Type
  /** The type that is wanted where an expression stands. */
  readonly wantedAt: (node: TSESTree.Node) => ts.Type | undefined
}

export interface Reporter<Messages> extends Typed {
  /** `fix` is offered as a suggestion, which `data.instead` names. */
  readonly report: (
    node: TSESTree.Node,
    messageId: keyof Messages & string,
    data?: Readonly<Record<string, string | undefined>>,
    fix?: TSESLint.ReportFixFunction,
  ) => void
}

const SHARED_MESSAGES = {
  useInstead: 'Use `{{instead}}`.',
  needsTypes:
    "This rule knows IDs by their types, and this file has none. Use typescript-eslint's parser, " +
    'and set `languageOptions: { parserOptions: { projectService: true } }` for the file.',
}

/** Untyped JavaScript, such as a config file, is let be unless it uses IDs. */
const shouldHaveTypes = (filename: string, text: string): boolean =>
  !/\.[cm]?jsx?$/.test(filename) ||
  /\b(from|import|require)[\s(]*['"]branded-uuid(\/(?!eslint)\w+)?['"]/.test(text)

/** Makes a rule that goes by types. In a file that has none, it says how to turn them on. */
export const typedRule = <Messages extends Record<string, string>, Options = never>(
  description: string,
  messages: Messages,
  listen: (reporter: Reporter<Messages>, options?: Options) => TSESLint.RuleListener,
  more: Partial<TSESLint.RuleMetaData<string>> = {},
): TSESLint.RuleModule<string, [Options?]> => ({
  meta: {
    type: 'problem',
    docs: { description },
    messages: { ...messages, ...SHARED_MESSAGES },
    schema: [],
    ...more,
  },
  create: (context) => {
    const { sourceCode: source } = context
    const { program, esTreeNodeToTSNodeMap: nodes } = source.parserServices ?? {}
    if (!program || !nodes) {
      return shouldHaveTypes(context.filename, source.text)
        ? {
            Program: () => context.report({ loc: { line: 1, column: 0 }, messageId: 'needsTypes' }),
          }
        : {}
    }
    const checker = program.getTypeChecker()
    const tsNode = (node: TSESTree.Node): ts.Node => nodes.get(node)
    const reporter: Reporter<Messages> = {
      source,
      program,
      checker,
      tsNode,
      typeOf: (node) => checker.getTypeAtLocation(tsNode(node)),
      wantedAt: (node) => checker.getContextualType(tsNode(node) as ts.Expression),
      report: (node, messageId, data = {}, fix) => {
        const suggest = fix ? [{ messageId: 'useInstead', data, fix }] : []
        context.report({ node, messageId, data, suggest })
      },
    }
    return listen(reporter, context.options[0])
  },
})
