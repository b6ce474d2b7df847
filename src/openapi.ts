// Describes our codecs to @api-ts/openapi-generator, which finds this file through
// `customCodecFile` in package.json. It reads users' source and calls these in place of the codecs.
import type * as Either from 'fp-ts/lib/Either.js'
import { type JsonSchema, pastedSchema, schemaOf, titled, withFormat } from './codecs/schemas.js'
import { orThrow } from './core/result.js'
import { isVersion } from './layouts/rfc.js'
import { alphabetForm, checkAlphabet } from './forms/alphabet.js'
import { prefixedForm } from './forms/prefixed.js'
import { checkPrefix, typeIdForm } from './forms/typeId.js'
import { FORMS } from './forms/knownForms.js'
import type { TextForm } from './forms/TextForm.js'
import { versionedForm } from './forms/versioned.js'

/** The generator's own description of a codec, or of an argument. */
interface Node {
  readonly type: string
  /** The values that a literal can have. */
  readonly enum?: ReadonlyArray<unknown>
  readonly properties?: Readonly<Record<string, Node | undefined>>
  /** The form of a view of ours. */
  readonly form?: TextForm
  readonly [key: string]: unknown
}

type Describe = (deref: unknown, ...args: ReadonlyArray<Node>) => Either.Either<string, Node>

const literal = (node: Node | undefined, what: string): unknown => {
  if (node?.enum?.length !== 1) throw new Error(`${what} has to be a literal`)
  return node.enum[0]
}

const codecNode = (form: TextForm, entity?: string): Node => ({
  type: 'string',
  ...withFormat(titled(schemaOf(form), entity), form),
})

const viewNode = (form: TextForm): Node => ({
  type: 'object',
  properties: { FromString: codecNode(form) },
  required: [],
  form,
})

const typeIdOf = (prefix: Node): TextForm =>
  typeIdForm(orThrow(checkPrefix(literal(prefix, 'a TypeID prefix'))))

const alphabetOf = (name: Node, alphabet: Node, options?: Node): TextForm => {
  const padded = options?.type === 'object' ? options.properties?.padded : options
  return alphabetForm(
    String(literal(name, "an alphabet's name")),
    orThrow(checkAlphabet(literal(alphabet, 'an alphabet'))),
    padded === undefined || literal(padded, '`padded`') !== false,
  )
}

const prefixedOf = (prefix: Node, view: Node | undefined): TextForm => {
  if (view?.form === undefined) throw new Error('prefixedView needs a view')
  return orThrow(prefixedForm(String(literal(prefix, 'a prefix')), view.form))
}

const entityNode = (name: Node, { form }: Node): Node => {
  if (form === undefined) throw new Error('an entity needs a view')
  return codecNode(form, String(literal(name, "an entity's name")))
}

/** The generator describes the codec itself where it can. It calls a `new t.Type` 'any'. */
const describedNode = (codec: Node, { properties = {} }: Node): Node => {
  if (codec.type !== 'any') return codec
  const keywords = Object.entries(properties).map(([key, node]) => [key, literal(node, key)])
  const node = Object.fromEntries(keywords) as Node
  if (node.type === 'string') return node
  throw new Error("withJsonSchema of your own codec needs a literal schema of the type 'string'")
}

const recordNode = (domain: Node, codomain: Node): Node => ({ type: 'record', domain, codomain })

const NODES: Record<string, (...args: ReadonlyArray<Node>) => Node | JsonSchema> = {
  ...Object.fromEntries(
    Object.values(FORMS).flatMap((form) => [
      [form.name, () => viewNode(form)],
      [`${form.name}FromString`, () => codecNode(form)],
    ]),
  ),
  IdFromLooseString: pastedSchema,
  hexUuidWithVersion: (...versions) =>
    codecNode(
      versionedForm(versions.map((each) => literal(each, 'a UUID version')).filter(isVersion)),
    ),
  typeIdView: (prefix) => viewNode(typeIdOf(prefix)),
  alphabetView: (name, alphabet, options) => viewNode(alphabetOf(name, alphabet, options)),
  prefixedView: (prefix, view) => viewNode(prefixedOf(prefix, view)),
  entity: entityNode,
  textEntity: entityNode,
  standard: (codec) => codec,
  withJsonSchema: describedNode,
  idMap: recordNode,
  idRecord: recordNode,
}

export default (E: typeof Either): Record<string, Describe> =>
  Object.fromEntries(
    Object.entries(NODES).map(([name, node]): [string, Describe] => [
      name,
      // The node is copied, because the generator writes comments into what it is given.
      (_deref, ...args) =>
        E.tryCatch(
          () => ({ ...node(...args) }),
          (error) => `branded-uuid: ${error instanceof Error ? error.message : String(error)}`,
        ),
    ]),
  )
