/** Lists the steps of the build and orders them by their needs. A new source's reader is entered here. */
import { NamemillError } from '../src/errors.js';
import { ledgerStep } from './engine/ledger.js';
import { sqlSteps } from './engine/sql-steps.js';
import { STAGES, type Step } from './engine/step.js';
import type { Released } from './release/released.js';
import { fetchStep } from './stages/1-fetch/fetch.js';
import { findSource, readSources } from './stages/1-fetch/sources.js';
import { CENSUS_SURNAMES } from './stages/2-ingest/census.js';
import { CITIES } from './stages/2-ingest/cities.js';
import { CODEC_LABELS, CODEC_TABLES } from './stages/2-ingest/codec-lists.js';
import { listCredits, readCultures } from './stages/2-ingest/culture-description.js';
import { ingestStep, packagesOf } from './stages/2-ingest/ingest.js';
import { LABEL_FILES } from './stages/2-ingest/label-files.js';
import { labelStep } from './stages/2-ingest/labels.js';
import { LOCALE_NAMES } from './stages/2-ingest/locale-names.js';
import { readPetnameLanguages } from './stages/2-ingest/petname-languages.js';
import { REGISTER_NAMES } from './stages/2-ingest/registers.js';
import { SSA_TABLES } from './stages/2-ingest/ssa.js';
import { WORD_LIST_TABLES } from './stages/2-ingest/word-lists.js';
import { WORDNET_TABLES } from './stages/2-ingest/wordnet.js';
import { SPELLINGS } from './stages/3-normalize/spellings.js';
import { entriesStep } from './stages/4-dedupe/culture-entries.js';
import { cultureWeightsStep } from './stages/5-weigh/culture-weights.js';
import { JOINS } from './stages/5-weigh/joins.js';
import { releasedIdsStep } from './stages/5-weigh/released-ids.js';
import { SPOKEN } from './stages/5-weigh/spoken.js';
import { trainStep } from './stages/6-train/cultures.js';
import { modelPackSteps } from './stages/6-train/model-packs.js';
import { settingsSteps } from './stages/6-train/settings-packs.js';
import { readTuning } from './stages/6-train/tuning.js';
import { packStep, readPackPlans } from './stages/7-emit/packs.js';
import { petnamePackStep } from './stages/7-emit/petname-packs.js';
import { sourcesStep, warehouseStep } from './stages/7-emit/warehouse.js';

const RAW_TABLES = [
  ...SSA_TABLES,
  CENSUS_SURNAMES,
  CITIES,
  LOCALE_NAMES,
  REGISTER_NAMES,
  ...WORDNET_TABLES,
  ...WORD_LIST_TABLES,
  ...CODEC_TABLES,
];

export interface Plan {
  readonly steps: readonly Step[];
  /** The steps whose output is a pack. */
  readonly packs: readonly string[];
}

/** Every step of the build of namemill's own packs. */
export function planBuild(
  rawData: string,
  sqlFolder: string,
  work: string,
  released: Released,
  note: (line: string) => void,
): Plan {
  const sources = readSources(rawData);
  const packs = readPackPlans(rawData);
  const cultures = readCultures(rawData);
  if ([...packs, ...cultures].some(({ edition }) => edition !== undefined)) {
    note(
      'The key "edition" in packs.json or a culture.json is not used: the next edition follows the last in released.json.',
    );
  }
  const tuning = readTuning(rawData);
  const credits = [...sources, ...cultures.flatMap(listCredits)];
  const emitted = [
    ...cultures.map((culture) => trainStep(culture, credits, tuning)),
    ...modelPackSteps(rawData, sources),
    ...settingsSteps(cultures, tuning),
    ...packs.map((pack) => packStep(pack, sources)),
    ...readPetnameLanguages(rawData).map((language) => petnamePackStep(language, sources)),
  ];
  for (const source of RAW_TABLES.flatMap(packagesOf)) findSource(sources, source);
  const steps = [
    ...sources.map((source) => fetchStep(source, rawData)),
    sourcesStep(sources),
    ...[...LABEL_FILES, ...CODEC_LABELS].map((label) => labelStep(label, rawData)),
    ...RAW_TABLES.map(ingestStep),
    SPELLINGS,
    SPOKEN,
    JOINS,
    entriesStep(cultures),
    cultureWeightsStep(cultures),
    releasedIdsStep(released),
    ...sqlSteps(sqlFolder),
    ...emitted,
  ];
  steps.push(ledgerStep(steps));
  steps.push(warehouseStep(steps, work));
  return { steps, packs: emitted.map(({ name }) => name) };
}

/** The wanted steps and all they need, each after its needs. */
export function inRunningOrder(steps: readonly Step[], wanted: (step: Step) => boolean): Step[] {
  const byName = new Map(steps.map((step) => [step.name, step]));
  const ordered = new Set<Step>();
  const refuse = (step: Step, fault: string): NamemillError =>
    new NamemillError('build', `The step ${step.name} ${fault}. Correct its SQL or its entry in packs.json.`);
  const visit = (step: Step, path: readonly Step[]): void => {
    if (ordered.has(step)) return;
    if (byName.get(step.name) !== step) throw refuse(step, 'is defined twice');
    if (path.includes(step)) throw refuse(step, `needs itself, through ${path.at(-1)!.name}`);
    for (const name of step.needs) {
      const need = byName.get(name);
      if (!need || STAGES.indexOf(need.stage) > STAGES.indexOf(step.stage)) {
        throw refuse(step, `needs ${name}, which no step makes by the ${step.stage} stage`);
      }
      visit(need, [...path, step]);
    }
    ordered.add(step);
  };
  for (const step of steps.filter(wanted)) visit(step, []);
  return [...ordered];
}
