// Who may read or write a file has to stay the same when a new file takes its place.
import { spawnSync } from 'node:child_process'
import { type Stats, statSync } from 'node:fs'
import type { FileHandle } from 'node:fs/promises'
import { dirname } from 'node:path'

const SET_GROUP_ID = 0o2000

let gnuCp: boolean | undefined

/** A runtime throws where it lacks a permission, such as that to run a program or to know the user. */
export const ifPermitted = <A>(action: () => A): A | undefined => {
  try {
    return action()
  } catch (error) {
    if (error instanceof Error && /^(NotCapable|PermissionDenied)$/.test(error.name))
      return undefined
    if (error instanceof Error && 'code' in error && error.code === 'ERR_ACCESS_DENIED')
      return undefined
    throw error
  }
}

/** Node cannot read or write an access control list. GNU's cp can, and others have no flag for it. */
const hasGnuCp = (): boolean =>
  (gnuCp ??= String(ifPermitted(() => spawnSync('cp', ['--version']).stdout)).includes(
    'GNU coreutils',
  ))

/**
 * Copies the mode, the access control list and, where it is allowed to, the extended attributes. It
 * also takes away a list that the new file inherited from its folder. It blocks, so that it cannot
 * bring back a temporary file that a signal's handler has removed.
 */
const copyAttributes = (from: string, to: string): void => {
  const flags = ['--attributes-only', '--preserve=all', '--no-preserve=timestamps,ownership,links']
  const { status, stderr, error } = spawnSync('cp', [...flags, '--', from, to])
  if (status !== 0)
    throw error ?? new Error(`its permissions were not copied: ${String(stderr).trim()}`)
}

export interface OpenFile {
  readonly path: string
  readonly handle: FileHandle
}

/** Gives `copy` the owner, group, mode and access control list of the file at `path`. */
export const copyPermissions = async (
  path: string,
  stats: Stats,
  copy: OpenFile,
): Promise<void> => {
  // Only root may give a file away, and only a group's member may keep its group.
  await copy.handle
    .chown(stats.uid, stats.gid)
    .catch(() => copy.handle.chown(-1, stats.gid))
    .catch(() => undefined)
  if (hasGnuCp()) copyAttributes(path, copy.path)
  await copy.handle.chmod(stats.mode & 0o7777)
}

export type Owners = Pick<Stats, 'uid' | 'gid'>

/** The owner and group that `copyPermissions` would end with, for a run that writes nothing. */
export const expectedOwners = (path: string, { uid, gid }: Owners): Owners => {
  const user = ifPermitted(() => process.geteuid?.()) ?? 0
  if (user === 0) return { uid, gid }
  if (process.getgroups?.().includes(gid)) return { uid: user, gid }
  const folder = statSync(dirname(path))
  return { uid: user, gid: folder.mode & SET_GROUP_ID ? folder.gid : (process.getegid?.() ?? gid) }
}

/** A warning for each thing that could not be kept. */
export const permissionWarnings = (before: Owners, after: Owners): Array<string> => [
  ...(['uid', 'gid'] as const)
    .filter((id) => before[id] !== after[id])
    .map((id) => {
      const what = id === 'uid' ? 'owner' : 'group'
      return `warning: its ${what} changes from ${before[id]} to ${after[id]}, since this user cannot keep it`
    }),
  ...(hasGnuCp()
    ? []
    : [
        "warning: if it has an access control list, that is lost, and the file's group may gain " +
          "access. Keeping a list needs GNU's cp on the path, and the permission to run it",
      ]),
]
