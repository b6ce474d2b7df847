import { compile } from './compile'
import { writeScratch } from './scratch'

const EXACT = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare const typeOf: <A>(value: A) => { is: <B>(...proof: Same<A, B> extends true ? [] : [never]) => void }
`

/** Compiles each line on its own against the built package. Gives the errors of a line. */
export const compileLines = (folder, prelude, lines) => {
  const paths = writeScratch(
    folder,
    lines.map((line, i) => [`${i}.mts`, prelude + EXACT + line]),
  )
  const { errorsIn } = compile(paths)
  // The compiler writes an untagged view as `Eid` or as `Eid<string>`.
  return (line) =>
    errorsIn(paths[lines.indexOf(line)]).map((error) => error.replaceAll('<string>', ''))
}
