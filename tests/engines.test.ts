import { spawnSync } from 'node:child_process';
import semver from 'semver';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import lock from '../package-lock.json' with { type: 'json' };

test('every Node that `engines` allows is allowed by every dependency', () => {
  // A package for the processor "wasm32" is never installed.
  const refusing = Object.entries(lock.packages).filter(
    ([, { engines, cpu }]) =>
      engines?.node && !cpu?.includes('wasm32') && !semver.subset(manifest.engines.node, engines.node),
  );
  expect(refusing.map(([path, { engines }]) => `${path}: ${engines.node}`)).toEqual([]);
});

test.each(['20.18.3', '20.19.0', '22.11.0', '22.12.0', '23.11.0', '26.0.0'])(
  'the build takes Node %s exactly if `engines` does',
  (version) => {
    const script = `Object.defineProperty(process.versions, 'node', { value: '${version}' });
      import('./scripts/check-node.mjs');`;
    const { status, stderr } = spawnSync(process.execPath, ['-e', script], { encoding: 'utf8' });
    const isAllowed = semver.satisfies(version, manifest.engines.node);
    expect([status, stderr.includes(version)]).toEqual(isAllowed ? [0, false] : [1, true]);
  },
);
