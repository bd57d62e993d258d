// Commits each tarball's contents under a tag of its own. npm installs only the root of a git repository, so this is
// what lets it install from a git URL. No branch, index or working file changes.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { packages, releaseOf, root } from './packages.mjs';

const git = (args, env) =>
  execFileSync('git', args, { cwd: root, env: { ...process.env, ...env }, encoding: 'utf8' }).trim();

// The commit takes its identity and date from the source's, so the same source gives the same commit.
const [source, name, email, date] = git(['log', '-1', '--format=%H%n%cn%n%ce%n%cI']).split('\n');
const identity = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) =>
    Object.entries({ NAME: name, EMAIL: email, DATE: date }).map(([key, value]) => [`GIT_${role}_${key}`, value]),
  ),
);

for (const { tarball, tag } of packages.map(releaseOf)) {
  const folder = mkdtempSync(path.join(tmpdir(), 'kscreen-tag-'));
  try {
    execFileSync('tar', ['-xzf', tarball, '-C', folder]);
    const file = path.join(folder, 'package/package.json');
    // With these, a package manager would try to build what is built already.
    const { scripts, devDependencies, ...manifest } = JSON.parse(readFileSync(file, 'utf8'));
    writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
    const apart = { GIT_WORK_TREE: path.dirname(file), GIT_INDEX_FILE: path.join(folder, 'index') };
    git(['add', '--all', '--force'], apart);
    const commit = git(['commit-tree', git(['write-tree'], apart), '-m', `Build ${tag} from ${source}`], identity);
    git(['update-ref', `refs/tags/${tag}`, commit]);
    console.log(`Tagged ${tag}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
