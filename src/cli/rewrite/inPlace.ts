import { accessSync, constants, rmSync, type Stats, writeFileSync } from 'node:fs'
import { type FileHandle, open, rename, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { failedTo } from '../systemError.js'
import { copyPermissions, expectedOwners, ifPermitted, permissionWarnings } from './permissions.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

let temporary: string | undefined

/** The file is made and noted in one turn of the event loop, so that no signal comes between. */
const createTemporary = (path: string, name: string): void => {
  try {
    writeFileSync(path, '', { flag: 'wx', mode: 0o600 })
    temporary = path
  } catch (error) {
    throw failedTo(`write in the folder of ${name}`, error)
  }
}

const removeTemporary = (): void => {
  if (temporary !== undefined) rmSync(temporary, { force: true })
  temporary = undefined
}

const onSignal = (signal: NodeJS.Signals): void => {
  removeTemporary()
  process.off(signal, onSignal)
  process.kill(process.pid, signal)
}

/**
 * The listeners stay until the process ends, because one that is taken off may swallow a signal
 * that has just come.
 */
export const cleanUpOnSignals = (): void =>
  SIGNALS.forEach((signal) => process.on(signal, onSignal))

/** Some platforms cannot sync a folder. The file is whole either way. */
const syncFolder = async (path: string): Promise<void> => {
  const folder = await open(path, 'r').catch(() => undefined)
  await folder?.sync().catch(() => undefined)
  await folder?.close()
}

export interface Replacement {
  /** This path has no symbolic link in it. */
  readonly path: string
  /** Errors call the file by this name. */
  readonly name: string
  readonly content: AsyncIterable<Buffer>
  /** This is asked once the content has been read. If it is false, the file is not touched. */
  readonly differs: () => boolean
}

/** Does the job on one file, and gives its warnings. */
export type Replace = (replacement: Replacement) => Promise<Array<string>>

const regularFile = async ({ path, name }: Replacement): Promise<Stats> => {
  const stats = await stat(path)
  if (!stats.isFile()) throw new Error(`${name} is not a regular file`)
  return stats
}

const linkWarnings = (links: number): Array<string> =>
  links > 1 ? ['warning: its other hard links keep the old content'] : []

/** Writes beside the file, syncs, and renames. */
export const replaceFile: Replace = async (replacement) => {
  const { path, name, content, differs } = replacement
  const writing = <A>(step: Promise<A>): Promise<A> =>
    step.catch((error) => Promise.reject(failedTo(`write ${name}`, error)))
  const original = await regularFile(replacement)

  const target = join(dirname(path), `.branded-uuid-${process.pid}-${Date.now()}.tmp`)
  let file: FileHandle | undefined
  try {
    createTemporary(target, name)
    file = await writing(open(target, 'r+'))
    for await (const bytes of content) await writing(file.writeFile(bytes))
    if (!differs()) return []
    await writing(copyPermissions(path, original, { path: target, handle: file }))
    const written = await file.stat()
    await writing(file.sync())
    await writing(file.close())

    const now = await stat(path)
    if (
      now.ino !== original.ino ||
      now.size !== original.size ||
      now.mtimeMs !== original.mtimeMs
    ) {
      throw new Error(`${name} changed while it was read, and was not replaced`)
    }
    await writing(rename(target, path))
    await syncFolder(dirname(path))
    return [...linkWarnings(original.nlink), ...permissionWarnings(original, written)]
  } finally {
    await file?.close().catch(() => undefined)
    removeTemporary()
  }
}

/** Gives a stand-in for `replaceFile`, which reads and reports as that would, and writes nothing. */
export const dryRun = (): Replace => {
  // Replacing one name of a file takes a hard link away from its other names.
  const linksLeft = new Map<string, number>()
  return async (replacement) => {
    const { path, name, content, differs } = replacement
    const original = await regularFile(replacement)
    try {
      ifPermitted(() => accessSync(dirname(path), constants.W_OK))
    } catch (error) {
      throw failedTo(`write in the folder of ${name}`, error)
    }
    for await (const bytes of content) void bytes
    if (!differs()) return []
    const inode = `${original.dev} ${original.ino}`
    const links = linksLeft.get(inode) ?? original.nlink
    linksLeft.set(inode, links - 1)
    return [...linkWarnings(links), ...permissionWarnings(original, expectedOwners(path, original))]
  }
}
