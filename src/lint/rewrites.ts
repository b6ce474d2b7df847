// Suggestions that call `equals` or `Ord`. One is offered only where it will compile.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { casesOf, isId, isNullish, literalOf, memberOf } from './idTypes.js'
import type { Typed } from './typed.js'

/** A view and, unless it may be any, an entity. */
interface Kind {
  readonly view: string
  readonly entity: string | undefined
}

/** The one kind of ID that these types have, `null` and `undefined` aside. */
const kindOf = (typed: Typed, types: ReadonlyArray<ts.Type>): Kind | undefined => {
  const ids = types.flatMap((type) => casesOf(typed, type)).filter((t) => !isNullish(typed, t))
  if (!ids.every((type) => isId(typed, type))) return undefined
  const [[view, ...otherViews], [entity, ...otherEntities]] = ['_view', '_entity'].map((name) => [
    ...new Set(ids.map((type) => literalOf(memberOf(typed, type, name)))),
  ])
  return view === undefined || otherViews.length + otherEntities.length > 0
    ? undefined
    : { view, entity }
}

const variablesAt = (scope: TSESLint.Scope.Scope | null): Array<TSESLint.Scope.Variable> =>
  scope === null ? [] : [...scope.variables, ...variablesAt(scope.upper)]

const isTypeOnly = ({ defs }: TSESLint.Scope.Variable): boolean =>
  defs.every(({ node }) =>
    [node, node.parent].some((each) => each && 'importKind' in each && each.importKind === 'type'),
  )

/** Replaces `node` by code that uses the module of these IDs, which is imported if need be. */
export const rewrite = (
  typed: Typed,
  source: TSESLint.SourceCode,
  node: TSESTree.Node,
  types: ReadonlyArray<ts.Type>,
  write: (module: string) => string,
): TSESLint.ReportFixFunction | undefined => {
  const kind = kindOf(typed, types)
  if (kind === undefined) return undefined
  const variables = variablesAt(source.getScope(node))
  const isVisible = (variable: TSESLint.Scope.Variable): boolean =>
    variables.find(({ name }) => name === variable.name) === variable

  const inScope = variables.find((variable) =>
    variable.identifiers.some((identifier) => {
      const type = typed.typeOf(identifier)
      const min = memberOf(typed, type, 'equals') && memberOf(typed, type, 'min')
      const own = min && kindOf(typed, [min])
      const fits = own?.view === kind.view && [undefined, kind.entity].includes(own.entity)
      return fits && !isTypeOnly(variable) && isVisible(variable)
    }),
  )
  if (inScope !== undefined) return (fixer) => fixer.replaceText(node, write(inScope.name))

  // Only the views with a plain name are exports of the package.
  if (!/^\w+$/.test(kind.view)) return undefined
  let local = kind.view
  while (variables.some(({ name }) => name === local)) local += 'View'
  const specifier = local === kind.view ? local : `${kind.view} as ${local}`
  const { body } = source.ast
  const first = body.find((statement) => !('directive' in statement && statement.directive))
  return (fixer) => [
    fixer.insertTextBefore(first ?? body[0], `import { ${specifier} } from 'branded-uuid'\n`),
    fixer.replaceText(node, write(local)),
  ]
}
