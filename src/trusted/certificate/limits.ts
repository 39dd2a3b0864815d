/** A certificate past one of these is refused. Exact products and dense tables have caps of their own. */
export const LIMITS = {
  /** Bytes of a file. */
  size: 256_000_000,
  /** Bytes after gzip, or characters of a text. */
  unpackedSize: 256_000_000,
  /** JSON lists and objects inside one another. */
  jsonDepth: 256,
  /** JSON lists and objects in all. */
  containers: 16_000_000,
  /** Commas between their entries in all. */
  commas: 50_000_000,
  variables: 32,
  /** Characters of a variable's name, and of a gap's message. */
  nameLength: 100,
  messageLength: 2000,
  /** Total degree of a written polynomial. */
  degree: 200,
  /** Of a factor: in a line, a factorization or a unit identity. */
  power: 200,
  /** The exponent ℓ, which is the weight of D in ρ. */
  weight: 10_000,
  /** Of a Taylor model. */
  order: 8,
  /** Binary places of a narrowing. */
  narrowingBits: 60,
  /** A trim cuts at multiples of the inverse of this. */
  trimSteps: 16,
  /** Characters of an integer in a polynomial, and of a coordinate p/q. */
  integerLength: 250_000,
  fractionLength: 25_000,
  /** Nodes of one tree, or terms of one polynomial. */
  longList: 5_000_000,
  /** Entries of any other list. */
  list: 100_000,
  /** Nodes on one branch of a subdivision tree. */
  treeDepth: 1500,
  /** Of a determinant that is not multiplied out. */
  determinantRows: 8,
  /** The modulus of a census. */
  prime: 65_536,
  /** Decimal digits of a routing point. */
  digits: 100,
} as const;
