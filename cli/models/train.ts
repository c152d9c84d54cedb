import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import type { Command } from 'commander';
import type { Entry } from '../../pipeline/lists/types.js';
import { isPack } from '../../src/namers/invent/source.js';
import { trainPack } from '../../src/namers/invent/train.js';
import { shippedShelf } from '../../src/node/packs.js';
import { TRAIN, type TrainingData } from '../../src/options/invent.js';
import { type Pack, readPack } from '../../src/pack/read.js';
import { usage } from '../../src/validate.js';
import { optionsIn } from '../declared-flags.js';
import { modelRows } from '../inspect/models.js';
import { reportListFlags } from '../list-flags.js';
import { tell } from '../output.js';
import { isSameFile, writeOutput } from '../output-file.js';
import type { ListFlags } from '../read-list.js';
import { entriesIn, readTraining } from './read-training.js';
import { readingOf, reportTrainingFlags } from './training-flags.js';

export interface TrainFlags extends ListFlags {
  readonly out: string;
}

function together(files: readonly string[], contents: readonly (TrainingData | Pack)[]): TrainingData {
  const lists: Entry[][] = [];
  for (const [i, read] of contents.entries()) {
    const file = files[i]!;
    if (isPack(read)) lists.push(entriesIn(read, file));
    else if (Array.isArray(read)) lists.push(read);
    else if (files.length === 1) return read;
    else throw usage(`${file} holds syllable rules, which cannot be added to other files. Train it alone.`);
  }
  return lists.flat();
}

const LIST_ENDING = /\.(txt|csv|tsv|xlsx?|ods|jsonl?)$/i;

export async function trainFiles(command: Command, files: readonly string[], flags: TrainFlags): Promise<void> {
  const { out } = flags;
  if (existsSync(out) && files.some((file) => isSameFile(file, out))) {
    throw usage(`${out} is one of the lists. Give -o another path.`);
  }
  if (LIST_ENDING.test(out)) {
    throw usage(
      `train writes a pack, not a list, so end ${out} in .msgpack. For a list of new names, use invent --from.`,
    );
  }
  const name = out === '-' ? undefined : parse(out).name.replace(/\.\d+$/, '');
  const contents: (TrainingData | Pack)[] = [];
  for (const file of files) contents.push(await readTraining(file, flags));
  const bytes = trainPack(shippedShelf(), together(files, contents), { ...optionsIn(flags, TRAIN), name });
  const readings = contents.map(readingOf);
  reportListFlags(command, readings);
  reportTrainingFlags(command, !readings.includes('text'));
  await writeOutput(out, [bytes]);
  for (const [, model] of modelRows(readPack(bytes, out))) tell(`${out}: ${model}`);
}
