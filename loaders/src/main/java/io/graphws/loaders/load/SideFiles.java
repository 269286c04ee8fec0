package io.graphws.loaders.load;

import io.graphws.engine.Engine;
import io.graphws.graphs.EdgeBuffer;
import io.graphws.graphs.VertexIds;
import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.IdSpelling;
import io.graphws.loaders.edges.MissingValues;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.NormalForm;
import io.graphws.loaders.edges.tables.TableGraph;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.open.Sources;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.rows.ColumnNames;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.rows.RowConsumer;
import io.graphws.loaders.rows.Table;
import io.graphws.loaders.rows.TableScan;
import io.graphws.loaders.rows.delimited.DelimitedTable;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Bytes;
import io.graphws.loaders.syntax.Limits;
import io.graphws.loaders.syntax.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads the small tables that go with a graph, in any table format and in the order of their rows.
 */
public final class SideFiles {
  private static final int ABSENT = ColumnNames.ABSENT;
  private static final Set<String> ID_NAMES = Set.of("id", "vertex", "node", "nodeid", "vertexid");

  private SideFiles() {}

  /** Receives a row's two ends, and the row's line in the file. */
  public interface PairReceiver {
    void accept(String source, String target, long line);
  }

  /** Receives a row's id, and the row's line in the file. */
  public interface IdReceiver {
    void accept(String id, long line);
  }

  /** Receives a row's id and weight, and the row's line in the file. */
  public interface WeightReceiver {
    void accept(String id, double weight, long line);
  }

  /** Reads the rows of an open table. */
  private interface Reader {
    void read(Table table, Input input) throws IOException;
  }

  /** Adds the ids in the column named like an id, or else the first. */
  static void readVertices(
      List<Source> files,
      EdgeBuffer vertices,
      ReadOptions graphOptions,
      Findings findings,
      Engine engine)
      throws IOException {
    ReadOptions options = graphOptions.forSideFile();
    MissingValues missing = new MissingValues(options, false);
    Reader reader =
        (table, input) -> {
          Heading heading = table.heading();
          int column = Math.max(0, idColumn(heading.names()));
          // A sheet of one column has nothing to tell a header by, but its name.
          long header =
              !heading.hasNames()
                      && !heading.sample().isEmpty()
                      && heading.width() == 1
                      && isHeader(heading.sample().get(0).fields())
                  ? heading.sample().get(0).line()
                  : 0;
          input.options.isId = id -> isMarkedId(id, heading, input.findings);
          scan(
              table,
              input,
              (row, scan) -> {
                if (scan.line() != header
                    && (row.isEmpty(column) || !missing.isMissing(row, column))) {
                  vertices.addVertex(vertices.key(id(row, column, options)));
                }
              },
              column);
        };
    read(files, options, true, findings, engine, reader);
  }

  /**
   * Below a header, {@code #x} is an id. With none it may as well be a line that is commented out.
   */
  private static boolean isMarkedId(String text, Heading heading, Findings findings) {
    boolean plausible =
        text.length() > 1 && !Bytes.isBlank(text.charAt(1)) && !text.matches("[#%=-]++");
    if (plausible && !heading.hasNames() && !findings.hasWarnedOf(Warning.Kind.IDS)) {
      findings.warn(
          Warning.Kind.IDS,
          "lines such as "
              + BadLineException.quote(text)
              + " were read as comments; if they are ids, start the file with the header 'vertex'");
    }
    return plausible && heading.hasNames();
  }

  /** Collects names from the column that the user gives, or that is named like one. */
  static void readNames(
      List<Source> files, Names names, ReadOptions graphOptions, Findings findings, Engine engine)
      throws IOException {
    ReadOptions options = graphOptions.forSideFile();
    options.nameColumn = graphOptions.nameColumn;
    options.isId = id -> true; // a comment would only name an id that the graph lacks
    MissingValues missing = new MissingValues(options, true);
    Reader reader =
        (table, input) -> {
          Heading heading = table.heading();
          int id = Math.max(heading.hasIndexColumn() ? 1 : 0, idColumn(heading.names()));
          int name = nameColumn(heading, id, input);
          scan(
              table,
              input,
              (row, scan) -> {
                if (!missing.isMissing(row, id) && !missing.isMissing(row, name)) {
                  names.put(id(row, id, options), row.text(name));
                }
              },
              id,
              name);
        };
    // A header that passes for a row only names an id that the graph lacks, so nothing is in doubt.
    read(files, options, false, findings, engine, reader);
  }

  /** Gives the two ends of each row of a table that is laid out as an edge list. */
  public static void readPairs(
      Path file, Predicate<String> isVertex, Engine engine, PairReceiver receiver)
      throws IOException {
    ReadOptions options = new ReadOptions().forSideFile();
    options.isId = isVertex;
    Reader reader =
        (table, input) -> {
          int[] ends =
              TableGraph.columnsOf(table.heading(), input).stream()
                  .mapToInt(Integer::intValue)
                  .toArray();
          scan(
              table,
              input,
              (row, scan) -> {
                if (row.count() <= Math.max(ends[0], ends[1])) {
                  throw new BadLineException("expected a source and a target");
                }
                receiver.accept(row.text(ends[0]), row.text(ends[1]), scan.line());
              },
              ends);
        };
    read(Sources.of(file), options, false, new Findings(file.toString(), options), engine, reader);
  }

  /**
   * Gives the ids or names of a list, one a row, or of a table's column that is named like an id.
   *
   * @param known the graph's ids, none of which may be taken for a header
   * @param isVertex the ids and names, none of which may be taken for a comment
   */
  public static void readIds(
      Path file,
      ReadOptions graphOptions,
      VertexIds known,
      Predicate<String> isVertex,
      Engine engine,
      IdReceiver receiver)
      throws IOException {
    ReadOptions options = forLookUp(graphOptions, isVertex);
    Reader reader =
        (table, input) -> {
          Heading heading = table.heading();
          requireClearHeader(heading, known, input);
          int column = Math.max(0, idColumn(heading.names()));
          scan(
              table,
              input,
              (row, scan) -> {
                if (!heading.hasNames() && row.width() > 1) {
                  throw new BadLineException(
                      "expected one id a row; put this one in quotes, or name a column 'id'");
                }
                if (!row.isEmpty(column)) {
                  receiver.accept(id(row, column, options), scan.line());
                }
              },
              column);
        };
    read(Sources.of(file), options, true, new Findings(file.toString(), options), engine, reader);
  }

  /** Gives the rows of a table {@code id,weight}. No weight is negative, and some is above 0. */
  public static void readWeights(
      Path file,
      ReadOptions graphOptions,
      Predicate<String> isVertex,
      Engine engine,
      WeightReceiver receiver)
      throws IOException {
    ReadOptions options = forLookUp(graphOptions, isVertex);
    options.header = false; // the guess is made for edges; here the first row itself tells
    WeightRows rows = new WeightRows(graphOptions.decimal, options, receiver);
    Findings findings = new Findings(file.toString(), options);
    Reader reader = (table, input) -> scan(table, input, rows, rows.start(table.heading(), input));
    read(Sources.of(file), options, false, findings, engine, reader);
    if (!rows.hasPositive()) {
      throw findings.malformed(0, "no row has a weight above 0");
    }
  }

  /** No row may be skipped, and one that is no number may be a name. */
  private static ReadOptions forLookUp(ReadOptions graphOptions, Predicate<String> isVertex) {
    ReadOptions options = graphOptions.forSideFile();
    options.isId = isVertex;
    options.skipBadLines = false;
    options.ids = options.ids == IdSpelling.NUMERIC ? IdSpelling.EXACT : options.ids;
    return options;
  }

  /** A list of packages may well start with "node". */
  private static void requireClearHeader(Heading heading, VertexIds known, Input input)
      throws IOException {
    if (heading.delimiter() != Heading.NOT_TEXT
        && heading.names().size() == 1
        && known.find(heading.names().get(0)).isPresent()) {
      throw input.findings.malformed(
          heading.firstLine() - 1,
          "'"
              + heading.names().get(0)
              + "' may be a header or a vertex; start the file with the header 'vertex_id'");
    }
  }

  private static void read(
      List<Source> files,
      ReadOptions options,
      boolean isList,
      Findings findings,
      Engine engine,
      Reader reader)
      throws IOException {
    for (Source source : files) {
      try (Input input = Input.open(source, options, engine, bytes -> engine.checkCancelled())) {
        GraphFormat format = FormatGuess.ofTable(input);
        try (Table table =
            format == GraphFormat.CSV && isList
                ? DelimitedTable.openList(input, SideFiles::isHeader)
                : Tables.open(input, format)) {
          reader.read(table, input);
        }
        input.describe();
        findings.includeWarnings(input.findings, kind -> kind != Warning.Kind.HEADER);
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
  }

  private static void scan(Table table, Input input, RowConsumer rows, int... columns)
      throws IOException {
    BitSet used = new BitSet();
    Arrays.stream(columns).forEach(used::set);
    new TableScan(table, input, used).inOrder(rows);
  }

  static String id(Row row, int column, ReadOptions options) {
    if (row.isList(column) || row.isNested(column)) {
      throw new BadLineException("a list or nested data is no id");
    }
    String id = Limits.checkId(row.text(column));
    return options.ids == IdSpelling.NUMERIC
        ? Numbers.wholeId(id)
        : options.ids == IdSpelling.NORMALIZED ? NormalForm.of(id) : id;
  }

  private static boolean isHeader(List<String> first) {
    return idColumn(first) != ABSENT
        || (first.size() == 1 && first.get(0).equalsIgnoreCase("name"));
  }

  static int idColumn(List<String> header) {
    for (int column = 0; column < header.size(); column++) {
      String name = header.get(column);
      if (ID_NAMES.contains(ColumnNames.plain(name))
          || name.endsWith(":ID")
          || (name.contains(":ID(") && name.endsWith(")"))) {
        return column;
      }
    }
    return ABSENT;
  }

  private static int nameColumn(Heading heading, int id, Input input) {
    if (input.options.nameColumn != null) {
      return heading.column(input.options.nameColumn, "--name-column", input.findings);
    }
    int name = ColumnNames.findAny(heading.names(), "name", "title");
    int label = ColumnNames.find(heading.names(), "label");
    // In Gremlin's and Neo4j's exports, ~label and :LABEL are a vertex's type.
    name =
        name == ABSENT && label != ABSENT && heading.names().get(label).equalsIgnoreCase("label")
            ? label
            : name;
    if (name == ABSENT && heading.width() > 2) {
      throw input.findings.misused(
          "no column is called 'name'; pick one with --name-column: "
              + (heading.hasNames() ? Prose.list(heading.names()) : "2 to " + heading.width()));
    }
    return name != ABSENT ? name : id == 0 ? 1 : 0;
  }
}
