package io.graphws.loaders.load;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.tables.RowTally;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.rows.BlockReport;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Some of a graph's input, which any machine can read. Reading it again gives the same. */
public interface Piece extends Serializable {
  /** Returns about how much is to be read. */
  long bytes();

  Reading open(Engine engine) throws IOException;

  /** A piece being read. Its edges come as a few graphs, so that they are never all in memory. */
  interface Reading extends Closeable {
    /** Returns the next graph, or null if there is no more. Any names for it are put. */
    @Nullable Graph next(Names names) throws IOException;

    /** Returns what else was found, once there is no more. */
    Report report() throws IOException;
  }

  /**
   * What a piece had beside its edges.
   *
   * @param endsInQuote whether it was cut off inside a quoted field
   * @param hasOddQuotes which is known even if it began inside one, and was misread
   * @param guessesEncoding whether its text is not UTF-8, which then holds for the whole file
   * @param failure why it could not be read, if the fault lies in the file
   */
  record Report(
      BlockReport lines,
      RowTally tally,
      Findings.Excerpt findings,
      boolean endsInQuote,
      boolean hasOddQuotes,
      boolean guessesEncoding,
      @Nullable MalformedGraphException failure)
      implements Serializable {
    static Report of(Findings.Excerpt findings, @Nullable MalformedGraphException failure) {
      return new Report(new BlockReport(), new RowTally(), findings, false, false, false, failure);
    }

    public static Report of(MalformedGraphException failure) {
      return of(new Findings.Excerpt(List.of(), List.of(), Map.of()), failure);
    }

    void rethrow() throws MalformedGraphException {
      if (failure != null) {
        throw failure;
      }
    }
  }

  /** Makes the options afresh on whichever machine needs them. */
  interface Options extends Supplier<ReadOptions>, Serializable {}
}
