package io.graphws.loaders;

import io.graphws.loaders.delimited.EdgeListReader;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.util.Locale;

/** The kinds of graph file. */
public enum GraphFormat {
  /** An edge list, with any delimiter. */
  CSV;

  static void read(Lookahead input, Reading reading) throws IOException {
    new EdgeListReader().read(reading.decode(input), reading);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
