/** The largest input that is read. Sizes of text are in characters. */
export const fileLimits = {
  /** A list of trades in CSV or JSON, in bytes. It is read a piece at a time. */
  trades: 2_000_000_000,
  /** Any other JSON file or a volatility table, which is read whole. */
  json: 100_000_000,
  /** A YAML file, which is read whole and takes far more memory than JSON. */
  yaml: 5_000_000,
  /** One row of a CSV file. */
  row: 1_000_000,
  /** Columns of a CSV file of trades, and fields of a trade. */
  columns: 2_000,
  /** Lists and records within each other. */
  nesting: 32,
  /** Values that the aliases of a YAML file stand for, in all. */
  aliasedValues: 5_000_000,
  /** Aliases in a YAML file. */
  aliases: 2_000,
} as const;
