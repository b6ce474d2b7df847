import { rmSync, type Stats, writeFileSync } from 'node:fs'
import { type FileHandle, open, rename, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { failedTo } from '../systemError.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

let temporary: string | undefined

/** Made and noted in one turn, so that no signal comes between. */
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

/** Until the process ends: a listener that is taken off may swallow a signal that has just come. */
export const cleanUpOnSignals = (): void =>
  SIGNALS.forEach((signal) => process.on(signal, onSignal))

/** Only root may give a file away, and only a group's member may keep its group. */
const copyOwnerAndMode = async (file: FileHandle, { uid, gid, mode }: Stats): Promise<void> => {
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(() => undefined)
  await file.chmod(mode & 0o7777)
}

/** Some platforms cannot sync a folder. The file is whole either way. */
const syncFolder = async (path: string): Promise<void> => {
  const folder = await open(path, 'r').catch(() => undefined)
  await folder?.sync().catch(() => undefined)
  await folder?.close()
}

export interface Replacement {
  /** With no symbolic link in it. */
  readonly path: string
  /** For errors. */
  readonly name: string
  readonly content: AsyncIterable<Buffer>
  /** Asked once the content has been read. If not, the file is not touched. */
  readonly differs: () => boolean
}

/** Writes beside the file, syncs, and renames. Gives the count of hard links left on the old file. */
export const replaceFile = async ({
  path,
  name,
  content,
  differs,
}: Replacement): Promise<number> => {
  const writing = <A>(step: Promise<A>): Promise<A> =>
    step.catch((error) => Promise.reject(failedTo(`write ${name}`, error)))
  const original = await stat(path)
  if (!original.isFile()) throw new Error(`${name} is not a regular file`)

  const target = join(dirname(path), `.branded-uuid-${process.pid}-${Date.now()}.tmp`)
  let file: FileHandle | undefined
  try {
    createTemporary(target, name)
    file = await writing(open(target, 'r+'))
    for await (const bytes of content) await writing(file.writeFile(bytes))
    if (!differs()) return 0
    await writing(copyOwnerAndMode(file, original))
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
    return original.nlink - 1
  } finally {
    await file?.close().catch(() => undefined)
    removeTemporary()
  }
}
