package io.graphws.loaders;

/** Whether a reader loads weights. It checks only those that it loads. */
public enum WeightUse {
  /** Never. */
  IGNORE,
  /** If the file has them. A third column of text, with no header, is not taken for weights. */
  IF_PRESENT,
  /** Always: a file with other columns must say which. One with none gets weights of 1. */
  REQUIRED
}
