package io.graphws.loaders.report;

/** What a load counts, over all its files. */
public enum Counted {
  TITLE_LINES("title line", "skipped"),
  COMMENTS("comment line", "skipped"),
  REPEATED_HEADERS("repeated header", "skipped"),
  REPEATED_STATEMENTS("repeated statement", "skipped"),
  DENIALS("relationship", "of cardinality 0 left out"),
  BAD_LINES("bad line", "skipped"),
  ROWS_LEFT_OUT("row", "left out by --where"),
  MISSING_ENDS("row", "with a missing end");

  private final String noun;
  private final String fate;

  Counted(String noun, String fate) {
    this.noun = noun;
    this.fate = fate;
  }

  String phrase(long count) {
    return Prose.count(count, noun) + " " + fate;
  }
}
