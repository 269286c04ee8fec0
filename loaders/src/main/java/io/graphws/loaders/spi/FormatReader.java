package io.graphws.loaders.spi;

import io.graphws.loaders.io.Lookahead;
import java.io.IOException;

/** Reads one format into a {@link Reading}. */
public interface FormatReader {
  void read(Lookahead input, Reading reading) throws IOException;
}
