package io.graphws.loaders.load;

import static java.util.Objects.requireNonNull;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.Selection;
import io.graphws.loaders.edges.tables.TableGraph;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.LineRange;
import io.graphws.loaders.open.RemoteFile;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.rows.BlockReport;
import io.graphws.loaders.rows.Table;
import io.graphws.loaders.rows.TableScan;
import io.graphws.loaders.rows.delimited.DelimitedTable;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows that stand for a range of a table's bytes.
 *
 * @param model the file that decided the columns, if that was an earlier one
 * @param isCut whether the file has other pieces
 */
record TablePiece(
    RemoteFile file,
    @Nullable RemoteFile model,
    boolean amongOthers,
    boolean isCut,
    long from,
    long until,
    Piece.Options options)
    implements Piece {
  private static final int LINES_FOR_A_GRAPH = 1 << 21;

  @Override
  public long bytes() {
    return until - from;
  }

  /**
   * It comes to the same columns as the machine that planned the load, from the same first rows.
   */
  @Override
  public Reading open(Engine engine) throws IOException {
    ReadOptions rules = options.get();
    TableGraph tables = new TableGraph(rules, new Selection(rules), new Names(), engine);
    if (model != null) {
      requireNonNull(OpenTable.of(model, amongOthers, tables, rules, engine)).close();
    }
    OpenTable start = requireNonNull(OpenTable.of(file, amongOthers, tables, rules, engine));
    start.input().findings.takeOut(); // that machine has these
    if (!isCut || start.table().keepOnly(from, until)) {
      return new Rows(start, null, false);
    }
    start.close();
    rules.encoding = start.input().decidedCharset();
    LineRange range = new LineRange(file.openAnywhere(), from, until);
    Source lines = Source.of(range, file.name() + (from == 0 ? "" : ", from byte " + from));
    Input input = Input.open(lines, rules, engine, bytes -> {});
    Table table = DelimitedTable.below(start.table().heading(), input);
    return new Rows(new OpenTable(input, start.format(), table, start.edges()), range, from > 0);
  }

  private static final class Rows implements Reading {
    private final OpenTable open;
    private final @Nullable LineRange range;
    private final TableScan scan;
    private final BlockReport lines;
    private boolean more = true;

    Rows(OpenTable open, @Nullable LineRange range, boolean startsWithLineFeed) {
      this.range = range;
      this.open = open;
      this.scan = open.edges().scan(open.table(), open.input());
      this.lines = startsWithLineFeed ? BlockReport.lineTooMany() : new BlockReport();
    }

    @Override
    public @Nullable Graph next(Names names) throws IOException {
      if (!more) {
        return null;
      }
      Input input = open.input();
      GraphBuilder builder =
          Graph.builder().directed(!Boolean.FALSE.equals(input.options.directed));
      more = open.edges().readSome(scan, LINES_FOR_A_GRAPH, builder.newBuffer(), names);
      return builder.build(input.engine);
    }

    @Override
    public Report report() throws IOException {
      lines.append(scan.report());
      open.table().conclude(Map.of()); // what needs a line's number is said once all are known
      open.input().describe();
      return new Report(
          lines,
          open.edges().tally(),
          open.input().findings.takeOut(),
          open.table() instanceof DelimitedTable text && text.endedInQuote(),
          range != null && range.hasOddQuotes(),
          open.input().guessesEncoding(),
          null);
    }

    @Override
    public void close() throws IOException {
      open.close();
    }
  }
}
