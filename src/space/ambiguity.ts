/**
 * Looks for a name that two paths spell, in the manner of Sardinas and Patterson: two readers go through the graph
 * together, part ways somewhere, and from then on the one behind must match what the other has already written.
 */
import { remember } from '../remember.js';
import type { Conflicts } from './conflicts.js';
import { type Fan, type Graph, MAX_FANS, targetOf, tooMuchCounting } from './graph.js';
import { FEW } from './tokens.js';

interface Reader {
  readonly fan: Fan;
  readonly previous: string | undefined;
}

interface State {
  readonly behind: Reader;
  /** Absent until the readers part. */
  readonly ahead?: Reader;
  /** What the reader ahead has written and the other has not. */
  readonly lead: string;
  /** The text that this step added to the name. */
  readonly added: string;
}

function keyOf({ behind, ahead, lead }: State): number | string {
  if (!ahead && behind.previous === undefined) return behind.fan.id;
  return `${behind.fan.id}\n${behind.previous}\n${ahead?.fan.id}\n${ahead?.previous}\n${lead}`;
}

export function findAmbiguousName(graph: Graph, conflicts: Conflicts): string | undefined {
  const openings = new Map<Fan, Set<string>>();

  /** The code units that the rest of a name can begin with. */
  const openingsOf = (fan: Fan): Set<string> =>
    remember(openings, fan, () => {
      const units = new Set<string>();
      fan.place.tokens.texts.forEach((text, token) => {
        const target = targetOf(fan, token);
        if (target) for (const unit of text ? [text[0]!] : openingsOf(target)) units.add(unit);
      });
      return units;
    });

  const advance = ({ fan, previous }: Reader, token: number): Reader | undefined => {
    const target = targetOf(fan, token);
    if (!target || conflicts.blocked(fan, previous).includes(token)) return undefined;
    return { fan: target, previous: conflicts.previousAfter(fan, token, target, previous) };
  };

  const canCatchUp = (reader: Reader, lead: string): boolean => lead === '' || openingsOf(reader.fan).has(lead[0]!);

  /** Two tokens of one fan, where one begins the other. */
  function* partings(reader: Reader): Generator<State> {
    const { fan } = reader;
    const { tokens } = fan.place;
    // In a long list, look up only the beginnings after which the name could go on as the longer word does.
    const following =
      tokens.size > FEW && new Set(fan.targets.flatMap((target) => (target ? [...openingsOf(target)] : [])));
    for (const [long, text] of tokens.texts.entries()) {
      if (!targetOf(fan, long)) continue;
      for (let cut = 0; cut <= text.length; cut++) {
        if (following && cut < text.length && !following.has(text[cut]!)) continue;
        for (const short of tokens.withText(text.slice(0, cut))) {
          const behind = short !== long && advance(reader, short);
          const ahead = behind && canCatchUp(behind, text.slice(cut)) && advance(reader, long);
          if (ahead) yield { behind, ahead, lead: text.slice(cut), added: text };
        }
      }
    }
  }

  function* steps({ behind, ahead, lead }: State): Generator<State> {
    const { tokens } = behind.fan.place;
    if (!ahead) {
      yield* partings(behind);
      for (const [token, added] of tokens.texts.entries()) {
        const both = advance(behind, token);
        if (both) yield { behind: both, lead, added };
      }
      return;
    }
    if (behind.fan === graph.end && lead === '') yield { behind: ahead, ahead: behind, lead, added: '' };
    for (const token of tokens.at(lead, 0)) {
      const next = advance(behind, token);
      const rest = lead.slice(tokens.texts[token]!.length);
      if (next && canCatchUp(next, rest)) yield { behind: next, ahead, lead: rest, added: '' };
    }
    for (const token of tokens.extending(lead)) {
      const added = tokens.texts[token]!.slice(lead.length);
      const next = canCatchUp(ahead, added) && advance(behind, token);
      if (next) yield { behind: ahead, ahead: next, lead: added, added };
    }
  }

  if (!graph.root) return undefined;
  const seen = new Set<number | string>();
  const start: State = { behind: { fan: graph.root, previous: undefined }, lead: '', added: '' };
  const stack: [State, Generator<State>][] = [[start, steps(start)]];
  while (stack.length > 0) {
    const { done, value: state } = stack.at(-1)![1].next();
    if (done) stack.pop();
    else if (!seen.has(keyOf(state))) {
      if (seen.add(keyOf(state)).size > 3 * MAX_FANS) throw tooMuchCounting();
      stack.push([state, steps(state)]);
      const finished = state.lead === '' && state.behind.fan === graph.end && state.ahead?.fan === graph.end;
      if (finished) return stack.map(([{ added }]) => added).join('');
    }
  }
  return undefined;
}
