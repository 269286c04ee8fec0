package io.graphws.loaders.delimited;

import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.spi.Reading;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/**
 * Reads a UTF-8 edge list in pieces, perhaps on many machines, each as the start of the file says.
 */
public final class SplitEdgeList {
  private SplitEdgeList() {}

  /** Works out the layout, and returns the number of bytes that come before the first edge. */
  public static int headerLength(byte[] head, Reading reading) throws IOException {
    return layout(head, reading).offset;
  }

  /** Reads whole rows from anywhere after the header. Lines are counted from the first of them. */
  public static void read(byte[] head, byte[] rows, Reading reading) throws IOException {
    Lookahead text = reading.decode(new Lookahead(new ByteArrayInputStream(rows)));
    new EdgeListReader().readRows(text, layout(head, reading), 1, reading);
  }

  private static Layout layout(byte[] head, Reading reading) throws IOException {
    return Layout.detect(reading.decode(new Lookahead(new ByteArrayInputStream(head))), reading);
  }
}
