// The result is written beside the file, and then copied into the file's own inode. So the mode, the
// owner, the access control list and the hard links stay, on every system.
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { type FileHandle, open } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { nameOf } from '../input.js'
import { failedTo } from '../systemError.js'

/** The result while it is incomplete. */
let partial: string | undefined

const removePartial = (): void => {
  if (partial !== undefined) fs.rmSync(partial, { force: true })
  partial = undefined
}

const onSignal = (signal: NodeJS.Signals): void => {
  removePartial()
  process.off(signal, onSignal)
  process.kill(process.pid, signal)
}

/** The listeners stay to the end, since one that is taken off may swallow a signal that has come. */
export const cleanUpOnSignals = (): void =>
  ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'].forEach((signal) => process.on(signal, onSignal))

/** Takes a step that may fail, and gives the error if it is the system's, and not a runtime's. */
const attempt = (step: () => unknown): Error | undefined => {
  try {
    step()
  } catch (error) {
    if (error instanceof Error && 'errno' in error) return error
  }
  return undefined
}

const copy = (from: number, to: number, start: number, end: number): void => {
  const chunk = Buffer.allocUnsafe(1 << 20)
  for (let at = start; at < end;) {
    const size = fs.readSync(from, chunk, 0, Math.min(chunk.length, end - at), at)
    if (size === 0) throw new Error('the result was cut short')
    at += fs.writeSync(to, chunk, 0, size, at)
  }
  fs.fsyncSync(to)
}

/** It blocks from start to end, so a signal's listener runs only before it or after it. */
const copyInto = (file: number, from: number, result: string, original: fs.Stats): void => {
  const { size } = fs.fstatSync(from)
  try {
    // The file grows first, so that a full disk shows before any of its bytes has changed.
    copy(from, file, original.size, size)
  } catch (error) {
    fs.ftruncateSync(file, original.size)
    fs.rmSync(result)
    throw error
  }
  fs.ftruncateSync(file, size)
  copy(from, file, 0, Math.min(size, original.size))
  fs.rmSync(result)
}

export interface Job {
  readonly content: AsyncIterable<Buffer>
  /** This is asked once the content has been read. If it is false, the file is not touched. */
  readonly differs: () => boolean
  readonly report: () => Promise<void>
}

/** `path` has no symbolic link in it, and errors call the file `name`. */
export const replaceFile = async (
  path: string,
  name: string,
  job: Job,
  isDry = false,
): Promise<void> => {
  // A name may be too long to add to, so its hash stands for the rest of it.
  const hash = createHash('sha256').update(basename(path)).digest('hex').slice(0, 8)
  const result = join(dirname(path), `.${basename(path).slice(0, 48)}.branded-uuid-${hash}`)
  const recovery = `Its complete result is in ${nameOf(result)}: copy that over it, and delete that`
  if (fs.existsSync(result)) throw new Error(`the writing of ${name} was cut off. ${recovery}`)
  const original = fs.statSync(path)
  if (!original.isFile()) throw new Error(`${name} is not a regular file`)

  const handles: Partial<Record<'part' | 'file' | 'folder', FileHandle | undefined>> = {}
  let target = `in the folder of ${name}`
  try {
    const part = `${result}.${process.pid}.part`
    // Deno refuses this look without a further permission.
    const refusal = attempt(() => fs.accessSync(dirname(path), fs.constants.W_OK))
    if (refusal) throw refusal
    if (!isDry) {
      // The file is made and noted in one turn of the event loop, so that no signal comes between.
      fs.writeFileSync(part, '', { flag: 'wx', mode: 0o600 })
      handles.part = await open((partial = part), 'r+')
    }
    target = name
    for await (const bytes of job.content) await handles.part?.writeFile(bytes)
    if (job.differs()) handles.file = await open(path, 'r+')
    if (handles.file && handles.part) {
      await handles.part.sync()
      // Some systems cannot open a folder, or cannot sync one.
      handles.folder = await open(dirname(path), 'r').catch(() => undefined)
      const { ino, size, mtimeMs } = fs.statSync(path)
      if (ino !== original.ino || size !== original.size || mtimeMs !== original.mtimeMs) {
        throw new Error(`${name} changed while it was read, and was not replaced`)
      }
      fs.renameSync(part, result)
      attempt(() => handles.folder && fs.fsyncSync(handles.folder.fd))
      copyInto(handles.file.fd, handles.part.fd, result, original)
      // A write by any user but root clears the setuid and setgid bits, which the owner may set again.
      if (original.mode & 0o6000) attempt(() => fs.chmodSync(path, original.mode & 0o7777))
    }
    await job.report()
  } catch (cause) {
    if (!fs.existsSync(result) && !(cause instanceof Error && 'code' in cause)) throw cause
    const { message } = failedTo(`write ${target}`, cause)
    throw new Error(fs.existsSync(result) ? `${message}. ${recovery}` : message, { cause })
  } finally {
    for (const handle of Object.values(handles)) await handle?.close()
    removePartial()
  }
}
