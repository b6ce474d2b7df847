// `npm run reference` writes docs/reference from the comments in the source.
import { CommentTag, Converter, PageEvent, ReflectionKind } from 'typedoc'

const ENTRIES = ['index', 'zod', 'drizzle', 'drizzle-zod', 'postgres', 'eslint']

/** Where the reference has the comment that a member says it shares, as `{@inheritDoc Owner.name}`. */
const sharedWith = (reflection) =>
  [reflection, ...(reflection.signatures ?? [])]
    .map(
      ({ comment }) =>
        comment?.summary.find(({ tag }) => tag === '@inheritDoc')?.text.split('.')[0],
    )
    .find(Boolean)

/** Leaves out private, inherited and shared members. A view's page links to those that it shares. */
const sayEachThingOnce = (app) =>
  app.converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    ({ project }) => {
      const all = Object.values(project.reflections).filter((each) => each.isDeclaration())
      for (const view of all.filter((each) => each.kindOf(ReflectionKind.Namespace))) {
        const owners = new Set(view.children.map(sharedWith).filter(Boolean))
        for (const owner of owners) {
          const names = view.children.filter((each) => sharedWith(each) === owner)
          const target = all.find(({ name, children }) => name === owner && children)
          view.comment.summary.push(
            {
              kind: 'text',
              text: `\n\nIt has ${names.map(({ name }) => `\`${name}\``).join(', ')}, as described for `,
            },
            { kind: 'inline-tag', tag: '@link', text: owner, target },
            { kind: 'text', text: '.' },
          )
        }
      }
      for (const each of all) {
        delete each.defaultValue
        // A brand is all that a type of text has, so it stays.
        const isBrand = each.parent.kindOf(ReflectionKind.TypeLiteral)
        const isPrivate = !isBrand && /^(_(?!tag|_)|\[(?!iterator))/.test(each.name)
        if (isPrivate || each.inheritedFrom || sharedWith(each)) project.removeReflection(each)
      }
    },
    1000,
  )

/** What a program of text entities needs, as the README lists it. */
const FIRST = 'textEntity Eid HexUuid typeIdView prefixedView issuesOf standard jsonSchemaOf'

const putMainNamesFirst = (app) =>
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const values = project
      .getChildByName(['branded-uuid'])
      .children.filter((each) => !each.kindOf(ReflectionKind.TypeAlias))
    for (const each of values.filter(({ name }) => FIRST.split(' ').includes(name))) {
      const { comment } = each.comment ? each : each.signatures[0]
      // A group that has functions does not list namespaces.
      const text = each.kindOf(ReflectionKind.Namespace) ? 'Main views' : 'Main functions'
      comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text }]))
    }
  })

const REPEATS_SIGNATURE =
  /^(#+) (?:(?:Type )?Parameters|Returns|Type Declaration|Overrides|Implement.*|Extended by)\n(?:(?:<a id.*\n\n)?\1#.*\n|(?!\*\*\*|#|<a id).*\n)*/gm

/** Drops the sections that only spell a signature out again. */
const keepPagesShort = (app) =>
  app.renderer.on(PageEvent.END, (page) => {
    const short = `${page.contents}\n`.replace(REPEATS_SIGNATURE, '')
    page.contents = short.trimEnd() + '\n'
  })

export default {
  entryPoints: ENTRIES.map((name) => `../src/${name}.ts`),
  tsconfig: '../tsconfig.json',
  skipErrorChecking: true, // The build has done that.
  plugin: ['typedoc-plugin-markdown', sayEachThingOnce, putMainNamesFirst, keepPagesShort],
  out: '../docs/reference',
  name: 'Reference',
  readme: 'none',
  router: 'module',
  flattenOutputFiles: true,
  sort: ['kind', 'alphabetical'],
  kindSortOrder: ['Namespace', 'Function', 'Variable', 'Class', 'Interface', 'TypeAlias'],
  groupOrder: [
    'Main views',
    'Main functions',
    'Namespaces',
    'Functions',
    'Variables',
    'Classes',
    'Interfaces',
    '*',
  ],
  excludeExternals: true,
  excludeReferences: true,
  disableSources: true,
  useHTMLAnchors: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  validation: { notExported: false },
  treatWarningsAsErrors: true,
}
