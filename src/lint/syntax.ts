// What an expression is, as far as its own file shows.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { lastNameOf, variableOf } from './callee.js'

type Node = TSESTree.Node

/** The expression or the function that a constant names, or else the node itself. */
export const resolved = (source: TSESLint.SourceCode, node: Node, depth = 8): Node => {
  if (depth === 0) return node
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') {
    return resolved(source, node.expression, depth - 1)
  }
  const declared = node.type === 'Identifier' ? variableOf(source, node)?.defs[0] : undefined
  if (declared?.type === 'FunctionName') return declared.node
  const isConstant = declared?.type === 'Variable' && declared.parent.kind === 'const'
  const value = isConstant && declared.node.id.type === 'Identifier' ? declared.node.init : null
  return value ? resolved(source, value, depth - 1) : node
}

/** Where the variable or the function that a declaration names is read. */
export const readsOf = (source: TSESLint.SourceCode, declaration: Node): Array<Node> => {
  const [variable] = source.getDeclaredVariables(declaration)
  const reads = variable?.references.filter((each) => each.isRead()) ?? []
  return reads.map(({ identifier }) => identifier)
}

/** The value that an object literal gives a property. */
export const valueNamed = (object: Node | undefined, name: string): Node | undefined => {
  const properties = object?.type === 'ObjectExpression' ? object.properties : []
  const found = properties.find((each) => each.type === 'Property' && lastNameOf(each.key) === name)
  return found?.type === 'Property' ? found.value : undefined
}

/** The elements of an array literal. Any other expression is a list of one. */
export const listed = (node: Node | undefined): Array<Node | null> => {
  if (node === undefined) return []
  return node.type === 'ArrayExpression' ? node.elements : [node]
}

type Callback =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration

const isCallback = (node: Node): node is Callback =>
  /^(ArrowFunctionExpression|FunctionExpression|FunctionDeclaration)$/.test(node.type)

/** The expression that a callback such as `() => users.id` gives, whatever its declared type. */
export const resultOf = (callback: Node): Node | undefined => {
  if (!isCallback(callback)) return undefined
  if (callback.body.type !== 'BlockStatement') return callback.body
  const last = callback.body.body.at(-1)
  return last?.type === 'ReturnStatement' ? (last.argument ?? undefined) : undefined
}
