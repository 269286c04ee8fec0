package io.graphws.loaders.rows;

/** Something about one row that matters to the whole file, and is judged once every block is in. */
public enum Sighting {
  COMMENT_AS_ROW,
  /** A quoted field spans lines that could each be a row, and was read as one field. */
  QUOTE_SPANS_ROWS,
  /** The same, but each line was read as a row. */
  QUOTE_AS_TEXT,
  RAGGED,
  DIRECTED,
  UNDIRECTED,
  DECIMAL_POINT,
  POINT_OR_THOUSANDS,
  DECIMAL_COMMA,
  NO_WEIGHT,
  ROUNDED_WEIGHT,
  TOTAL
}
