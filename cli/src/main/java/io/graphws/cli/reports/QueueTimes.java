package io.graphws.cli.reports;

import io.graphws.cli.terminal.Terminal;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import io.graphws.loaders.table.Column;
import io.graphws.pictures.BarChart;
import io.graphws.pictures.LineChart;
import io.graphws.queues.QueueStrategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How each queue did at one job, as a report, a table and a chart. */
public final class QueueTimes {
  private static final List<Column> COLUMNS =
      List.of(
          Column.integer("threads"),
          Column.text("queue"),
          Column.real("medianMs"),
          Column.real("minMs"),
          Column.real("maxMs"),
          Column.integer("tasks"),
          Column.integer("duplicateTasks"),
          Column.integer("steals"),
          Column.text("command"),
          Column.text("graph"),
          Column.integer("reached"),
          Column.real("speedup"),
          Column.real("repeated"));

  /** Times are kept to the microsecond. */
  private static final double LEAST_MILLIS = 0.001;

  /** Fewer tasks take less time than starting a run does. */
  private static final int FEW_TASKS = 1000;

  private final String command;
  private final String graphName;
  private final long reached;
  private final List<String> warnings;
  private final List<Row> rows = new ArrayList<>();

  /** The counts are means for one run. */
  private record Row(
      int threads,
      QueueStrategy queue,
      double median,
      double least,
      double most,
      long tasks,
      long duplicates,
      long steals) {}

  /** Takes the command's own report of the job, which says how much of the graph it covers. */
  public QueueTimes(String command, String graphName, Graph graph, Report answer) {
    this.command = command;
    this.graphName = graphName;
    this.warnings = answer.warnings;
    if (answer.result.get("reached") instanceof Number count) {
      reached = count.longValue();
    } else if (answer.result.get("trees") instanceof Number trees
        && answer.result.get("treeEdges") instanceof Number edges) {
      reached = trees.longValue() + edges.longValue();
    } else {
      reached = graph.vertexCount();
    }
  }

  /** Returns the vertices that a search reached, or all of them for any other job. */
  public long reached() {
    return reached;
  }

  /** Returns the warnings of the command itself, such as of an option that had no effect. */
  public List<String> warnings() {
    return warnings;
  }

  /** Adds a row, from the time of each run and the counts of them all. */
  public void add(int threads, QueueStrategy queue, List<Double> millis, Statistics.Counts total) {
    List<Double> sorted = millis.stream().sorted().toList();
    int runs = sorted.size();
    rows.add(
        new Row(
            threads,
            queue,
            sorted.get(runs / 2),
            sorted.get(0),
            sorted.get(runs - 1),
            total.tasks() / runs,
            total.duplicates() / runs,
            total.steals() / runs));
  }

  /** Returns Chase-Lev's row on the fewest threads. */
  private Row baseline() {
    return rows.stream()
        .filter(row -> row.queue() == QueueStrategy.CHASE_LEV)
        .min(Comparator.comparingInt(Row::threads))
        .orElseThrow();
  }

  private double speedup(Row row) {
    double ratio =
        Math.max(LEAST_MILLIS, baseline().median()) / Math.max(LEAST_MILLIS, row.median());
    return Math.round(ratio * 1e4) / 1e4;
  }

  /** Returns the share of the tasks that were beyond one for each vertex. */
  private double repeated(Row row) {
    return row.tasks() <= reached
        ? 0
        : Math.round(1e9 * (row.tasks() - reached) / row.tasks()) / 1e9;
  }

  private List<Object> cells(Row row) {
    return List.of(
        row.threads(),
        row.queue().toString(),
        row.median(),
        row.least(),
        row.most(),
        row.tasks(),
        row.duplicates(),
        row.steals(),
        command,
        graphName,
        reached,
        speedup(row),
        repeated(row));
  }

  /** Says so if the counts show that the times are not those of the queues, or else is null. */
  public @Nullable String littleToDo() {
    long tasks = rows.stream().mapToLong(Row::tasks).max().orElse(0);
    boolean unshared =
        rows.stream().anyMatch(row -> row.threads() > 1)
            && rows.stream().allMatch(row -> row.steals() == 0);
    if (tasks >= FEW_TASKS && 2 * tasks >= reached && !unshared) {
      return null;
    }
    return "the queues had little to do: at most "
        + Text.count(tasks, "task", "tasks")
        + " for "
        + Text.count(reached, "vertex", "vertices")
        + (unshared ? ", and no steal" : "");
  }

  /** Takes what was run, in a few words, and any note to put below the rows. */
  public Report report(String job, int runs, @Nullable String note) {
    return new Report(job + " under every queue, median of " + runs)
        .with("command", command)
        .with("runs", rows.stream().map(this::toMap).toList())
        .details(terminal -> bars(terminal) + (note == null ? "" : "\n" + note + "\n"));
  }

  private Map<String, Object> toMap(Row row) {
    Map<String, Object> map = new LinkedHashMap<>();
    List<Object> cells = cells(row);
    for (int column = 0; column < COLUMNS.size(); column++) {
      map.put(COLUMNS.get(column).name(), cells.get(column));
    }
    return map;
  }

  public Table table() {
    return new Table(
        COLUMNS,
        rows.size(),
        sink -> {
          for (Row row : rows) {
            for (Object cell : cells(row)) {
              if (cell instanceof Double real) {
                sink.real(real);
              } else if (cell instanceof Number count) {
                sink.integer(count.longValue());
              } else {
                sink.text(cell.toString());
              }
            }
            sink.endRow();
          }
        });
  }

  private String bars(Terminal terminal) {
    double slowest = rows.stream().mapToDouble(Row::median).max().orElse(0);
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "threads", "queue", "tasks", "duplicates", "steals", "repeated", "speed-up", "time"));
    for (Row row : rows) {
      lines.add(
          List.of(
              Integer.toString(row.threads()),
              row.queue().toString(),
              Text.grouped(row.tasks()),
              Text.grouped(row.duplicates()),
              Text.grouped(row.steals()),
              hundredths(100 * repeated(row)) + "%",
              hundredths(speedup(row)) + "×",
              Text.time(row.median()),
              Text.bar(row.median(), slowest)));
    }
    return Text.columns(lines, terminal);
  }

  private static String hundredths(double number) {
    long whole = Math.round(100 * number);
    return whole / 100 + "." + whole / 10 % 10 + whole % 10;
  }

  /** Returns SVG: a line of speed-up for each queue, or for one thread count a bar of time. */
  public String chart(String subject) {
    int fewest = baseline().threads();
    if (rows.stream().allMatch(row -> row.threads() == fewest)) {
      BarChart bars = new BarChart(subject + ": median time");
      for (Row row : rows) {
        bars.add(threads(fewest), row.queue().toString(), row.median(), Text.time(row.median()));
      }
      return bars.toSvg();
    }
    LineChart lines =
        new LineChart(subject, "threads", "speed-up over chase-lev on " + threads(fewest));
    rows.forEach(row -> lines.add(row.queue().toString(), row.threads(), speedup(row)));
    return lines.toSvg();
  }

  private static String threads(int count) {
    return Text.count(count, "thread", "threads");
  }
}
