package io.graphws.algorithms;

/** A graph has a weight that the algorithm is not defined for. */
public final class InvalidWeightException extends IllegalArgumentException {
  /** Creates an exception that names the edge or vertex. */
  public InvalidWeightException(String message) {
    super(message);
  }
}
