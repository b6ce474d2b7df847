// A library with `declaration: true` has to be able to name the type of whatever it gets from us.
// The cases come from the compiler's own list of each entry point's exports.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { exports as entries } from '../../package.json'
import { project } from './support'

const cwd = project('with-peers')
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
}

/** Generic functions whose results have members of their own, with arguments to call them with. */
const MADE = {
  '.': [
    "api.entity('User', api.Eid)",
    "api.textEntity('User', api.typeIdView('usr'))",
    "api.entity('User', api.Base64Url).via(api.HexUuidFromMysqlBytes)",
    "api.alphabetView('Bits', '01')",
    "api.prefixedView('cl', api.Base62Padded)",
    'api.standard(api.EidFromBytes)',
    "api.withJsonSchema(api.EidFromBytes, { type: 'string' })",
    'new api.IdMap()',
    'new api.IdSet()',
    "api.Id.tag('User')",
  ],
  './Id': ["api.tag('User')"],
  './zod': [
    "api.zodId(root.entity('User', root.Eid))",
    "api.zodText(root.textEntity('User', root.Eid))",
    "api.zodText(root.textEntity('User', root.Base62Padded), { typedInput: true })",
  ],
  './drizzle-zod': [
    "api.zodColumns(pgTable('users', { id: uuidColumn(root.textEntity('User', root.Eid)) }))",
    "api.zodColumns(pgTable('users', { ids: uuidColumn(root.entity('User', root.Eid)).array() }))",
  ],
  './drizzle': ["api.uuidColumn(root.entity('User', root.Eid))"],
}

const DRIZZLE_IMPORTS =
  "import { uuidColumn } from 'branded-uuid/drizzle'; import { pgTable } from 'drizzle-orm/pg-core'"

const isOurs = (symbol) =>
  symbol.declarations?.some((each) => each.getSourceFile().fileName.includes('/branded-uuid/'))

/** An expression, its copy, its arguments and result, and the same for each public member. */
const expressionsFrom = (checker, expression, type, depth) => {
  if (depth === 0 || type.isUnion() || !(type.flags & ts.TypeFlags.StructuredType)) {
    return [expression]
  }
  const [signature] = type.getCallSignatures()
  const members = type.getProperties().filter((each) => isOurs(each) && !/^_/.test(each.name))
  const isText = checker.isTypeAssignableTo(type, checker.getStringType())
  const isInstance = type.getProperties().some(({ name }) => /^_(value|ids|entries)$/.test(name))
  const anys = signature?.parameters.map(() => 'undefined as never').join()
  return [
    expression,
    ...(signature
      ? [
          `argumentsOf(${expression})`,
          ...expressionsFrom(
            checker,
            `${expression}(${anys})`,
            signature.getReturnType(),
            depth - 1,
          ),
        ]
      : []),
    ...(signature ||
    isText ||
    isInstance ||
    /'(standard|withJsonSchema|zodColumns)'\]\(/.test(expression)
      ? []
      : [`{ ...${expression} }`]),
    ...members.flatMap((member) =>
      member.flags & ts.SymbolFlags.Optional || member.name === 'prototype'
        ? []
        : expressionsFrom(
            checker,
            `${expression}['${member.name}']`,
            checker.getTypeOfSymbol(member),
            depth - 1,
          ),
    ),
  ]
}

describe.each(['mts', 'cts'])('.%s', (ending) => {
  test.each(Object.keys(entries).filter((entry) => entries[entry].import))('%s', (entry) => {
    const folder = join(cwd, 'declared', entry, ending)
    mkdirSync(folder, { recursive: true })
    const path = join(folder, `library.${ending}`)
    const roots = ['api', ...(MADE[entry] ?? [])]
    const compile = (expressions) => {
      const lines = [
        `import * as api from '${join('branded-uuid', entry)}'`,
        roots.join().includes('root.') ? "import * as root from 'branded-uuid'" : '',
        entry === './drizzle-zod' ? DRIZZLE_IMPORTS : '',
        'declare const argumentsOf: <P extends Array<unknown>>(f: (...args: P) => unknown) => P',
        ...expressions.map((expression, i) => `export const e${i} = ${expression}`),
      ]
      writeFileSync(path, lines.join('\n'))
      return [ts.createProgram([path], OPTIONS), lines]
    }

    const [first] = compile(roots)
    const checker = first.getTypeChecker()
    const expressions = first
      .getSourceFile(path)
      .statements.slice(-roots.length)
      .map(({ declarationList }) => checker.getTypeAtLocation(declarationList.declarations[0]))
      .flatMap((type, i) => expressionsFrom(checker, roots[i], type, 4))
    expect(expressions.length).toBeGreaterThan(5)

    const [program, lines] = compile(expressions)
    const file = program.getSourceFile(path)
    const errors = [
      ...program.getSemanticDiagnostics(file),
      ...program.getDeclarationDiagnostics(file),
    ]
    expect(
      errors.map(({ start, messageText }) => {
        const { line } = file.getLineAndCharacterOfPosition(start)
        return `${lines[line]}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
      }),
    ).toEqual([])
  })
})
