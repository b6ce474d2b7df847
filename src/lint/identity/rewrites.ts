// Suggestions that call `equals` or `Ord`. One is offered only where it will compile and run.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { casesOf, isId, isNullish, type Kind, kindsOf, memberOf } from '../idTypes.js'
import type { Linter } from './findings.js'

type Variable = TSESLint.Scope.Variable

/** The one kind of ID object that these types have, `null` and `undefined` aside. */
const kindOf = (linter: Linter, types: ReadonlyArray<ts.Type>): Kind | undefined => {
  const ids = types.flatMap((type) => casesOf(linter, type)).filter((t) => !isNullish(linter, t))
  if (!ids.every((type) => isId(linter, type))) return undefined
  const [kind, ...others] = ids.flatMap((type) => kindsOf(linter, type))
  return others.every(({ view, entity }) => view === kind.view && entity === kind.entity)
    ? kind
    : undefined
}

/** Whether a value of this type is the module of that view, for every entity or for that one. */
const serves = (linter: Linter, type: ts.Type, { view, entity }: Kind): boolean => {
  const min = memberOf(linter, type, 'min')
  if (!min || !['equals', 'Ord', 'readBytes'].every((name) => type.getProperty(name))) return false
  const own = kindOf(linter, [min])
  const tag = memberOf(linter, min, '_entity')
  const takesAny = tag !== undefined && linter.checker.typeToString(tag) === 'string'
  return own?.view === view && (takesAny || (entity !== undefined && own?.entity === entity))
}

const variablesAt = (scope: TSESLint.Scope.Scope | null): Array<Variable> =>
  scope === null ? [] : [...scope.variables, ...variablesAt(scope.upper)]

const isTypeOnly = ({ defs }: Variable): boolean =>
  defs.every(({ node }) =>
    [node, node.parent].some((each) => each && 'importKind' in each && each.importKind === 'type'),
  )

/** The first place from which `node` may run: a declared function can be called above itself. */
const earliestRun = ({ source }: Linter, node: TSESTree.Node): number =>
  Math.min(
    node.range[0],
    ...source
      .getAncestors(node)
      .filter((each) => each.type === 'FunctionDeclaration')
      .flatMap((each) => source.getDeclaredVariables(each)[0]?.references ?? [])
      .map(({ identifier }) => identifier.range[0]),
  )

const isSetBy = ({ defs: [{ node, name }] }: Variable, position: number): boolean =>
  node.type === 'VariableDeclarator'
    ? node.range[1] <= position && node.parent.kind === 'const'
    : node.parent?.type === 'ImportDeclaration' || name.range[1] <= position

/** Replaces `node` by code that uses the module of these IDs, which is imported if need be. */
export const rewrite = (
  linter: Linter,
  node: TSESTree.Node,
  types: ReadonlyArray<ts.Type>,
  write: (module: string) => string,
): TSESLint.ReportFixFunction | undefined => {
  const kind = kindOf(linter, types)
  if (kind?.view === undefined) return undefined
  const variables = variablesAt(linter.source.getScope(node))
  const isVisible = (variable: Variable): boolean =>
    variables.find(({ name }) => name === variable.name) === variable

  const inScope = variables.find(
    (variable) =>
      variable.identifiers.some((identifier) => serves(linter, linter.typeOf(identifier), kind)) &&
      !isTypeOnly(variable) &&
      isVisible(variable) &&
      isSetBy(variable, earliestRun(linter, node)),
  )
  if (inScope !== undefined) return (fixer) => fixer.replaceText(node, write(inScope.name))

  // Only the views with a plain name are exports of the package, and only a module can import one.
  const { body } = linter.source.ast
  const isModule = body.some(({ type }) =>
    /^(Import|Export(Named|Default|All))Declaration$/.test(type),
  )
  if (!/^\w+$/.test(kind.view) || !isModule) return undefined
  let local = kind.view
  while (variables.some(({ name }) => name === local)) local += 'View'
  const specifier = local === kind.view ? local : `${kind.view} as ${local}`
  const first = body.find((statement) => !('directive' in statement && statement.directive))
  return (fixer) => [
    fixer.insertTextBefore(first ?? body[0], `import { ${specifier} } from 'branded-uuid'\n`),
    fixer.replaceText(node, write(local)),
  ]
}
