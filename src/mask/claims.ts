/** What has been given out, and so cannot be given again. Each text is plain, and goes with its holder's number. */
export class Claims {
  readonly names = new Map<string, number>();
  /** The values of the one field that must be distinct as well, such as an e-mail address. */
  readonly marks = new Map<string, number>();
}

/** The holder of a claim that cannot be outbid, such as one from a map. */
export const SETTLED = -1;
