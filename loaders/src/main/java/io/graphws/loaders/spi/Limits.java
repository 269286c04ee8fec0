package io.graphws.loaders.spi;

/**
 * Bounds on input, far above real use, so that a wrong file is refused before it fills the heap.
 */
public final class Limits {
  public static final int ID_BYTES = 1 << 20;
  public static final int ROW_BYTES = 16 << 20;

  public static final int NESTING = 200;

  private Limits() {}

  public static BadLineException tooDeep() {
    return new BadLineException("the nesting is deeper than the limit of " + NESTING);
  }

  public static void checkId(int length) {
    if (length == 0) {
      throw new BadLineException("a vertex id is empty");
    }
    if (length > ID_BYTES) {
      throw new BadLineException("a vertex id is longer than the limit of 1 MiB");
    }
  }
}
