package io.graphws.engine;

/** How the owner of part of a loop sizes its batches. All start at 1 and double up to a limit. */
public enum Batching {
  /** The paper's schedule. One large batch may swallow an expensive end of the range. */
  DOUBLING,
  /** The default. Batches also shrink as the part runs out, so its end stays open to thieves. */
  TAPERED,
  /** The paper's randomised schedule: each batch comes from either end, by the toss of a coin. */
  TWO_ENDED
}
