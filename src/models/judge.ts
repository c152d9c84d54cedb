/** A model's opinion of any name. */
import { Group } from './group.js';
import { Markov } from './markov.js';
import { trainModel } from './train.js';

const RATING_SAMPLE = 500;

export type Judge = (name: string) => { logLikelihood: number; rating: number };

/** Only the letter model gives every string a chance, so the others are judged by one of the same names. */
function makeJudge({ meta, columns, language, examples }: Group): Judge {
  if (meta.model !== 'letter' || meta.alphabet.verbatim) {
    return makeJudge(Group.of(trainModel(examples, { language }), examples, language));
  }
  const markov = new Markov(meta, columns, language);
  const likelihood = markov.likelihood(
    columns('corrections', 'factor') ?? (meta.corrections && markov.corrections(examples)),
  );
  let [sum, symbols] = [0, 0];
  for (let i = 0; i < examples.size; i += Math.ceil(examples.size / RATING_SAMPLE)) {
    const [own, count] = likelihood(examples.word(i));
    sum += own;
    symbols += count;
  }
  // A logistic curve, on which random letters rate 0.12 and the mean training name 0.95.
  const random = -Math.log(meta.alphabet.symbols.length + 1);
  const span = Math.max(sum / symbols - random, 0.1);
  return (name) => {
    const [logLikelihood, count] = likelihood(name);
    return { logLikelihood, rating: 1 / (1 + Math.exp(2 - (5 * (logLikelihood / count - random)) / span)) };
  };
}

/** Nothing is worked out until a name is judged. */
export function judgeOf(group: Group): Judge {
  let judge: Judge | undefined;
  return (name) => {
    judge ??= makeJudge(group);
    return judge(name);
  };
}
