import type { Space } from '../../../src/space/space.js';

/** Names that are all the same slots, with one separator between each two. */
export interface Skeleton {
  readonly slots: readonly string[];
  readonly separator: string;
}

/** Slots are objects, and fixed texts are strings. */
type Bones = readonly (string | { readonly slot: string })[];

function bonesOf(space: Space): Bones | undefined {
  if (space.kind === 'chain') return undefined;
  if (space.kind === 'text') return [space.text];
  if (space.kind === 'list') {
    // What a styled word was depends on which list it is read from.
    const { words, sources } = space.list;
    return words === sources || words.every((word, i) => word === sources[i]) ? [{ slot: space.slot }] : undefined;
  }
  const inner = (space.kind === 'choice' ? space.options : space.parts).map(bonesOf);
  if (inner.includes(undefined)) return undefined;
  if (space.kind === 'sequence') return inner.flatMap((bones) => bones!);
  return new Set(inner.map((bones) => JSON.stringify(bones))).size === 1 ? inner[0] : undefined;
}

/** Such a name, if no word of it has a character of the separator, can be read only as the words that were drawn. */
export function skeletonOf(space: Space): Skeleton | undefined {
  const bones = bonesOf(space) ?? [];
  const [, separator = ' '] = bones;
  const alternates = bones.every((bone, i) => (i % 2 === 0 ? typeof bone === 'object' : bone === separator));
  if (!alternates || bones.length % 2 === 0 || typeof separator !== 'string' || separator === '') return undefined;
  return { slots: bones.flatMap((bone) => (typeof bone === 'object' ? bone.slot : [])), separator };
}
