// drizzle-zod hands a callback a schema that knows nothing of IDs. Its type does not show what a
// callback adds to that, so these functions read the callback itself.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { lastNameOf, propertyOf, variableOf } from '../callee.js'
import { memberOf } from '../idTypes.js'
import { isCallback, resolved, returnedBy } from '../syntax.js'
import type { Checker } from './reports.js'

type Node = TSESTree.Node

/** The methods of a zod schema that cannot tell an ID from other text. */
const CHECK_NO_ID =
  /^(describe|meta|openapi|register|brand|readonly|optional|nonoptional|nullable|nullish|default|prefault|catch|min|max|length|nonempty|trim|toLowerCase|toUpperCase|normalize|clone)$/

const isBare = (source: TSESLint.SourceCode, schema: Node, parameter: Node): boolean => {
  const node = resolved(source, schema)
  if (node.type === 'Identifier') {
    const variable = variableOf(source, node)
    return variable?.defs[0]?.name === parameter && !variable.references.some((x) => x.isWrite())
  }
  if (node.type === 'ConditionalExpression') {
    return [node.consequent, node.alternate].every((each) => isBare(source, each, parameter))
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false
  // The schema is the receiver in `s.optional()`, and the argument in `z.optional(s)`.
  const operands = [node.callee.object, ...node.arguments.slice(0, 1)]
  return (
    CHECK_NO_ID.test(propertyOf(node.callee) ?? '') &&
    operands.some((operand) => isBare(source, operand, parameter))
  )
}

/** What has the last word on a key, in an object that may spread others. */
const refinementOf = (checker: Checker, refinements: Node, key: string): Node | undefined => {
  const object = resolved(checker.source, refinements)
  if (object.type !== 'ObjectExpression') return undefined
  const last = object.properties
    .filter((each) =>
      each.type === 'Property'
        ? lastNameOf(each.key) === key
        : memberOf(checker, checker.typeOf(each.argument), key),
    )
    .at(-1)
  return last?.type === 'SpreadElement' ? refinementOf(checker, last.argument, key) : last?.value
}

/** The refinement of a key, if it is a callback that always gives its argument back with no check of an ID. */
export const bareCallbackFor = (
  checker: Checker,
  refinements: Node,
  key: string,
): Node | undefined => {
  const refinement = refinementOf(checker, refinements, key)
  const callback = refinement && resolved(checker.source, refinement)
  if (!callback || !isCallback(callback)) return undefined
  const results = returnedBy(checker.source, callback)
  const [parameter] = callback.params
  if (parameter === undefined || results.length === 0) return undefined
  return results.every((each) => isBare(checker.source, each, parameter)) ? refinement : undefined
}
