package io.graphws.loaders.text;

import io.graphws.graphs.EdgeBuffer;
import io.graphws.loaders.spi.BadLineException;
import io.graphws.loaders.spi.Limits;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.io.InputStream;

/**
 * One pass through a file by a sequential parser, which reports a fault as a {@link
 * BadLineException}.
 */
public abstract class TextReader {
  protected final Reading reading;
  protected final Cursor in;
  protected final EdgeBuffer edges;

  protected TextReader(InputStream text, Reading reading) {
    this.reading = reading;
    this.in = new Cursor(text);
    this.edges = reading.builder.newBuffer();
  }

  protected abstract void parse() throws IOException;

  public final void read() throws IOException {
    try {
      parse();
    } catch (BadLineException e) {
      throw reading.malformed(in.line(), e.reason());
    }
  }

  /** Skips comment lines, and empty ones if told. Returns whether a line follows. */
  protected final boolean findLine(String commentMarks, boolean skipEmpty) {
    while (in.peek() != Cursor.END) {
      boolean empty = !in.hasWord();
      if (empty ? !skipEmpty : commentMarks.indexOf(in.peek()) < 0) {
        return true;
      }
      reading.countComments(empty ? 0 : 1);
      in.skipLine();
    }
    return false;
  }

  /** Parses one line, which the user may have asked to skip if it is bad, and moves past it. */
  protected final void row(Runnable parser) throws IOException {
    try {
      parser.run();
    } catch (BadLineException e) {
      reading.badLine(in.line(), e.reason());
    }
    in.skipLine();
  }

  protected final int key(String id) {
    Limits.checkId(id.length());
    return edges.key(id);
  }
}
