import { statSync } from 'node:fs';
import { createRequire } from 'node:module';

/**
 * Gives a file the owner, group, mode, ACL and extended attributes of another. Returns whether it has them all.
 * Node.js can read neither of the last two, so this asks GNU cp, and fails on a system that has none.
 */
export function copyAccess(from: string, to: string): boolean {
  if (process.platform !== 'linux') return false;
  // Most runs replace no file, and need not load the module.
  const { spawnSync } = createRequire(process.execPath)('node:child_process') as typeof import('node:child_process');
  const flags = ['--attributes-only', '--preserve=mode,ownership,xattr'];
  if (spawnSync('/bin/cp', [...flags, '--', from, to], { stdio: 'ignore' }).status !== 0) return false;
  // Only root can give a file away, and cp says nothing where it could not.
  const model = statSync(from);
  const copy = statSync(to);
  return model.uid === copy.uid && model.gid === copy.gid && model.mode === copy.mode;
}
