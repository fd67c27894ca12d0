import { ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

/** Traffic is light, since shortest paths can deadlock under more. */
const SETTINGS = `topology = anynet; routing_function = min; traffic = uniform; injection_rate = 0.01;
num_vcs = 4; sample_period = 5000; warmup_periods = 1; max_samples = 4;`;

/** Runs an anynet file. BookSim's hop average counts routers, and a host also sends to itself: this gives links to another. */
export function booksimHops(program: string, network: string, hosts: number): number {
  const config = `${network}.config`;
  writeFileSync(config, `${SETTINGS}\nnetwork_file = ${network};\n`);
  // It exits with 255 after a run that went well.
  const { stdout, stderr } = spawnSync(program, [config], { encoding: 'utf8', maxBuffer: Infinity });
  const routers = /^Hops average = (\S+)/m.exec(stdout)?.[1];
  ok(routers, `BookSim gave no hop average: ${stdout.slice(-300)}${stderr}`);
  return ((Number(routers) - 1) * hosts) / (hosts - 1);
}
