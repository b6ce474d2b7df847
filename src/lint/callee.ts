// Which function a call reaches, whatever it was renamed to on the way.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import type { Typed } from './typed.js'

export type Call = TSESTree.CallExpression | TSESTree.NewExpression

export interface Callee {
  /**
   * The function may have three names: as it was declared, as it was imported and as it is written.
   */
  readonly names: ReadonlyArray<string>
  /**
   * These are packages and modules, or `platform` for the language, the DOM and a runtime's own
   * types.
   */
  readonly origins: ReadonlyArray<string>
}

const RUNTIME_TYPES = ['node', 'bun', 'bun-types', 'deno', 'web', '@cloudflare/workers-types']

export const nameOf = (node: ts.Node | undefined): string | undefined => {
  const name = node && 'name' in node ? node.name : undefined
  return name instanceof Object && 'text' in name ? String(name.text) : undefined
}

/** The name of a function, or of the constant or the member that holds it. */
export const declaredNameOf = (declaration: ts.Node | undefined): string | undefined =>
  nameOf(declaration) ?? nameOf(declaration?.parent)

/** `@types/scope__name` is the package `@scope/name`. */
const packageOf = (path: string): string | undefined =>
  /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/
    .exec(path)?.[1]
    .replace(/^@types\/(.+)__/, '@$1/')
    .replace(/^@types\//, '')

const originsOf = (typed: Typed, declaration: ts.Node): Array<string | undefined> => {
  const file = declaration.getSourceFile()
  if (typed.program.isSourceFileDefaultLibrary(file)) return ['platform']
  const owner = packageOf(file.fileName)
  if (owner === undefined) return []
  // `declare module 'querystring'`, or the namespace of a package installed under another name.
  let outermost = declaration
  while (outermost.parent && outermost.parent !== file) outermost = outermost.parent
  return [RUNTIME_TYPES.includes(owner) ? 'platform' : owner, nameOf(outermost)]
}

/** `b` of `a.b` and of `a['b']`. */
export const propertyOf = ({
  property,
  computed,
}: TSESTree.MemberExpression): string | undefined => {
  if (property.type === 'Literal') return String(property.value)
  return computed || property.type !== 'Identifier' ? undefined : property.name
}

export const unwrap = (node: TSESTree.Node): TSESTree.Node =>
  node.type === 'ChainExpression' || node.type === 'TSNonNullExpression'
    ? unwrap(node.expression)
    : node

/** The name that an expression ends in: `a`, or `b` of `a.b`. */
export const lastNameOf = (node: TSESTree.Node): string | undefined => {
  const bare = unwrap(node)
  if (bare.type === 'MemberExpression') return propertyOf(bare)
  return bare.type === 'Identifier' ? bare.name : undefined
}

export const variableOf = (
  source: TSESLint.SourceCode,
  node: TSESTree.Node,
): TSESLint.Scope.Variable | undefined =>
  source.getScope(node).references.find(({ identifier }) => identifier === node)?.resolved ??
  undefined

/** Whether a function of this type is declared in that package. */
export const isDeclaredIn = (typed: Typed, type: ts.Type, from: string): boolean =>
  type
    .getCallSignatures()
    .some(({ declaration }) => declaration && originsOf(typed, declaration).includes(from))

/** The import that `f`, or `a` of `a.f`, comes from. It tells of packages that have no types. */
const importOf = (
  source: TSESLint.SourceCode,
  callee: TSESTree.Node,
): { name?: string; from?: string } => {
  const root = callee.type === 'MemberExpression' ? callee.object : callee
  const node = variableOf(source, root)?.defs[0]?.node
  if (node?.parent?.type !== 'ImportDeclaration') return {}
  const from = node.parent.source.value
  return root === callee && node.type === 'ImportSpecifier' && 'name' in node.imported
    ? { name: node.imported.name, from }
    : { from }
}

export const isCall = (node: ts.Node): node is ts.CallExpression => 'arguments' in node

export const calleeOf = (typed: Typed, call: Call): Callee => {
  const callee = unwrap(call.callee)
  const tsCall = typed.tsNode(call)
  const resolved = isCall(tsCall) ? typed.checker.getResolvedSignature(tsCall) : undefined
  // A call that does not compile resolves to nothing, so the callee's first signature stands in.
  const declaration =
    resolved?.declaration ?? typed.typeOf(callee).getCallSignatures()[0]?.declaration
  const imported = importOf(typed.source, callee)
  const names = [declaredNameOf(declaration), imported.name, lastNameOf(callee)]
  const origins = [...(declaration ? originsOf(typed, declaration) : []), imported.from]
  return {
    names: names.filter((name) => name !== undefined),
    origins: origins.filter((origin) => origin !== undefined),
  }
}

const bare = (module: string): string => module.replace(/^node:/, '')

/** A package stands for its subpaths too. */
export const comesFrom = ({ origins }: Callee, from: string): boolean =>
  origins.some((origin) => `${bare(origin)}/`.startsWith(`${bare(from)}/`))
