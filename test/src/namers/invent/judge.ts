/** A naive Bayes judge over runs of one to three letters. It shares nothing with the models that make the names. */

const PRIOR_COUNT = 0.1;

function runsOf(name) {
  const text = `^${name.toLowerCase()}$`;
  return [1, 2, 3].flatMap((size) => Array.from({ length: text.length - size + 1 }, (_, i) => text.slice(i, i + size)));
}

/** From a map of each culture to its example names, a function that gives the likeliest culture of any name. */
export function judgeOf(examples) {
  const known = new Set();
  const cultures = Array.from(examples, ([id, names]) => {
    const runs = names.flatMap(runsOf);
    const counts = new Map();
    for (const run of runs) {
      counts.set(run, (counts.get(run) ?? 0) + 1);
      known.add(run);
    }
    return { id, counts, total: runs.length };
  });
  return (name) => {
    const runs = runsOf(name);
    const scores = cultures.map(({ counts, total }) => {
      const all = total + PRIOR_COUNT * known.size;
      return runs.reduce((sum, run) => sum + Math.log(((counts.get(run) ?? 0) + PRIOR_COUNT) / all), 0);
    });
    return cultures[scores.indexOf(Math.max(...scores))].id;
  };
}
