import { remember } from '../remember.js';
import { type Position, positionAfter, type Style, styleText } from '../text/case.js';
import { choice, type Space, sequence } from './space.js';
import type { WordList } from './word-list.js';

/** The same space with its names written in a case style. Rules are applied afterwards, to what is really printed. */
export function restyle(space: Space, style: Style, language?: string): Space {
  const lists = { first: new Map<WordList, WordList>(), next: new Map<WordList, WordList>() };

  const styled = (node: Space, position: Position, last: boolean): [Space, after: Position] => {
    const start = position === 'first' ? 'first' : 'next';
    switch (node.kind) {
      case 'text': {
        const text = node.fixed ? node.text : styleText(node.text, style, position, last, language);
        return [{ ...node, text }, node.fixed ? start : positionAfter(node.text, position)];
      }
      case 'list': {
        const spell = (word: string): string => styleText(word, style, start, true, node.language ?? language) || word;
        return [{ ...node, list: remember(lists[start], node.list, () => node.list.map(spell)) }, 'inside'];
      }
      case 'chain': {
        const spell = (token: string, at: Position): string =>
          styleText(node.spell(token, at), style, at === 'first' ? start : at, false, node.language ?? language);
        return [{ ...node, spell }, 'inside'];
      }
      case 'choice': {
        const options = node.options.map((option) => styled(option, position, last));
        const whole = choice(
          options.map(([option]) => option),
          node.weights,
        );
        return [whole, options[0]?.[1] ?? position];
      }
      case 'sequence': {
        let at = position;
        const parts = node.parts.map((part, i) => {
          const [result, after] = styled(part, at, last && i === node.parts.length - 1);
          at = after;
          return result;
        });
        return [sequence(parts), at];
      }
    }
  };

  return styled(space, 'first', true)[0];
}
