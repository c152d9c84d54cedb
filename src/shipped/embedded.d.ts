/** What scripts/compile/pack-modules.ts writes. Each is a function, so that importing it does no work. */

declare module '#embedded/editions' {
  /** The editions of every shipped pack, by its name. */
  export default function editions(): Record<string, number[]>;
}

declare module '#embedded/petname-editions' {
  /** Only those that `petname` can ask about. */
  export default function editions(): Record<string, number[]>;
}

declare module '#embedded/cultures' {
  /** The meta of every culture's pack without its models. */
  export default function summaries(): import('../pack/summaries.js').Summary[];
}

declare module '#embedded/option-help' {
  export default function help(): [table: string, option: string, help: import('../options/declare.js').Help][];
}

declare module '#embedded/*' {
  /** Every edition of one pack, oldest first. */
  export default function packs(): import('../pack/pack.js').Pack[];
}
