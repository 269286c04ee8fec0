package io.graphws.loaders.formats.lines;

import io.graphws.graphs.EdgeBuffer;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.EdgeWeights;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.syntax.BadLineException;
import java.io.IOException;

/**
 * One pass through a file by a sequential parser, which reports a fault as a {@link
 * BadLineException}.
 */
public abstract class TextReader {
  protected final Input input;
  protected final ReadOptions options;
  protected final Findings findings;
  protected final Assembly assembly;
  protected final Cursor in;
  protected final EdgeBuffer edges;

  protected TextReader(Input input, Assembly assembly) throws IOException {
    this.input = input;
    this.options = input.options;
    this.findings = input.findings;
    this.assembly = assembly;
    this.in = new Cursor(input.text());
    this.edges = assembly.builder.newBuffer();
  }

  protected abstract void parse() throws IOException;

  public final void read() throws IOException {
    try {
      parse();
    } catch (BadLineException e) {
      throw findings.malformed(in.line(), e);
    }
    if (in.weights.hasRounded() && options.wantsWeights()) {
      EdgeWeights.warnOfRounding(findings);
    }
  }

  /** Skips comment lines, and empty ones if told. Returns whether a line follows. */
  protected final boolean findLine(String commentMarks, boolean skipEmpty) {
    while (in.peek() != Cursor.END) {
      boolean empty = !in.hasWord();
      if (empty ? !skipEmpty : commentMarks.indexOf(in.peek()) < 0) {
        return true;
      }
      findings.count(Counted.COMMENTS, empty ? 0 : 1);
      in.skipLine();
    }
    return false;
  }

  /** Refuses a file that has more or fewer things than its header says. */
  final void checkCount(long declared, long found, String things) throws IOException {
    if (found != declared) {
      findings.badLine(
          in.line(),
          new BadLineException(
              "the header declares " + declared + " " + things + ", but the file has " + found,
              found < declared ? "is it cut short?" : "are two files joined?"));
    }
  }

  /** Parses one line, which the user may have asked to skip if it is bad, and moves past it. */
  protected final void row(Runnable parser) throws IOException {
    try {
      parser.run();
    } catch (BadLineException e) {
      findings.badLine(in.line(), e);
    }
    in.skipLine();
  }
}
