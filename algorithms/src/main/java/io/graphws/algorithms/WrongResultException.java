package io.graphws.algorithms;

/** A verifier found a result to be wrong. */
public final class WrongResultException extends RuntimeException {
  /** Creates an exception that says what is wrong. */
  public WrongResultException(String message) {
    super(message);
  }
}
