import * as codecs from '../../src/codecs/node.js';
import { usage } from '../../src/validate.js';
import { CODEC_FLAGS, type CodecFlags, type CodecName } from './flags.js';
import { readWords } from './word-file.js';

type AnyCodec = codecs.Encoder | codecs.Codec | codecs.RepairingCodec;

interface Settings {
  readonly words: readonly string[] | undefined;
  readonly bytes: number | undefined;
  readonly checksum: boolean | undefined;
  readonly repair: number | undefined;
}

const MAKERS: Record<CodecName, (settings: Settings) => AnyCodec> = {
  proquint: () => codecs.proquint,
  'proquint-npm': () => codecs.proquintNpm,
  bubblebabble: () => codecs.bubblebabble,
  pgp: () => codecs.pgp(),
  bytewords: ({ words, checksum, repair }) => codecs.bytewords({ words, checksum, repair }),
  fixed: ({ words, bytes }) => codecs.fixed({ words, bytes }),
  dense: ({ words, bytes }) => codecs.dense({ words, bytes }),
  mnemonic: ({ words }) => codecs.mnemonic({ words }),
  bip39: ({ words }) => codecs.bip39({ words }),
  twoten: ({ words }) => codecs.twoten({ words }),
};

export async function chooseCodec(name: CodecName, flags: CodecFlags, bytes?: number): Promise<AnyCodec> {
  const own: readonly string[] = CODEC_FLAGS[name];
  const foreign = CODEC_FLAGS.bytewords.find((flag) => flags[flag] !== undefined && !own.includes(flag));
  if (foreign) throw usage(`${name} does not take --${foreign}. Leave it out, or use bytewords.`);
  const words = flags.words === undefined ? undefined : await readWords(flags.words, flags.encoding);
  return MAKERS[name]({ words, bytes, checksum: flags.checksum, repair: flags.repair });
}
