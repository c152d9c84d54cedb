/** Trains the model of each of a culture's groups. */
import { NamemillError } from '../../../src/errors.js';
import { type GroupSource, type TrainedGroups, trainGroups } from '../../../src/models/train-groups.js';
import { lengthOf } from '../../../src/text/length.js';
import { badCulture, type CultureDescription, type GroupDescription } from '../2-ingest/culture-description.js';

/** Percentiles of a list's lengths. Below the first, a model gives mostly stubs. */
const USUAL_LENGTHS = { shortest: 10, longest: 98 };

function learning(description: GroupDescription, names: readonly string[]): GroupSource {
  const weights = new Map(Object.entries(description.weights ?? {}));
  const lengths = names.map(lengthOf).sort((a, b) => a - b);
  const percentile = (percent: number): number => lengths[Math.floor((lengths.length * percent) / 100)]!;
  const minLength =
    description.minLength ?? Math.min(percentile(USUAL_LENGTHS.shortest), description.maxLength ?? Infinity);
  return {
    names: names.map((name) => [name, weights.get(name) ?? 1] as const),
    minLength,
    maxLength: description.maxLength ?? Math.max(percentile(USUAL_LENGTHS.longest), minLength),
  };
}

export function modelsOf(culture: CultureDescription, namesOf: (group: string) => string[]): TrainedGroups {
  try {
    const sources = Object.entries(culture.groups).map(([group, description]): [string, GroupSource] => {
      const { model, order, minLength, maxLength, rules } = description;
      const data = rules ? { rules: JSON.parse(culture.files[rules]!) } : learning(description, namesOf(group));
      return [group, { model, order, minLength, maxLength, ...data }];
    });
    return trainGroups(Object.fromEntries(sources), culture.language);
  } catch (error) {
    if (!(error instanceof NamemillError || error instanceof SyntaxError)) throw error;
    throw badCulture(culture.id, `cannot be trained (${error.message.replace(/\.$/, '')})`);
  }
}
