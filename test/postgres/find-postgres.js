import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { canInstallPackages, findOnPath, installPackages } from '../../bench/support/install.ts';

/** Debian keeps the server's programs off the path, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';

function folderOfPrograms() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const initdb =
    versions.map((version) => join(DEBIAN, version, 'bin/initdb')).findLast(existsSync) ??
    findOnPath(['initdb']);
  return initdb && dirname(initdb);
}

/** Returns the folder of PostgreSQL's programs, and installs them if it may. In CI their absence is an error. */
export function findPostgres() {
  if (!folderOfPrograms() && canInstallPackages()) installPackages(['postgresql']);
  const folder = folderOfPrograms();
  const obstacle =
    'The PostgreSQL tests need the Debian package postgresql, which they install only as root';
  if (!folder && process.env.CI) throw new Error(obstacle);
  if (!folder) console.warn(obstacle);
  return folder;
}
