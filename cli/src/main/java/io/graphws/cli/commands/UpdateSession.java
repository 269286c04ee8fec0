package io.graphws.cli.commands;

import io.graphws.algorithms.reachability.GraphUpdates;
import io.graphws.algorithms.reachability.LiveReach;
import io.graphws.cli.options.AnalysisOptions;
import io.graphws.cli.reports.Report;
import io.graphws.cli.reports.Summary;
import io.graphws.cli.reports.Table;
import io.graphws.cli.running.Failures;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Engine;
import io.graphws.loaders.VertexNames;
import io.graphws.loaders.load.UpdateRows;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.table.Column;
import io.graphws.loaders.table.RowSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of {@code reach --updates}: changes go to the index, and answers to the table. */
final class UpdateSession implements UpdateRows.Receiver {
  /** Changes in a row are made as one batch, which copies less. */
  private static final int BATCH = 1024;

  private final LiveReach live;
  private final Summary summary;
  private final @Nullable VertexNames names;
  private final @Nullable PlainReach verifier;
  private final Engine engine;
  private final int previewRows;

  private final List<Consumer<GraphUpdates>> changes = new ArrayList<>();
  private final List<Answer> preview = new ArrayList<>();
  private @Nullable RowSink sink;
  private boolean flushes;
  private long queries;
  private long reachable;
  private long updates;

  private record Answer(String source, String target, boolean reaches) {}

  UpdateSession(Summary summary, AnalysisOptions options, Engine engine) {
    this.live = LiveReach.of(summary.graph, engine);
    this.summary = summary;
    this.names = summary.names();
    this.verifier = options.verify ? new PlainReach(summary.graph) : null;
    this.engine = engine;
    this.previewRows = options.top;
  }

  /** The ids are text, since the graph that was read need not have them. */
  List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(Column.text("source"), Column.text("target"), Column.bool("reachable")));
    if (names != null) {
      columns.addAll(List.of(Column.text("source_name"), Column.text("target_name")));
    }
    return columns;
  }

  /**
   * Goes through the rows.
   *
   * @param awaited whether someone may wait for an answer before writing the next row
   */
  void run(Source rows, ReadOptions options, @Nullable RowSink table, boolean awaited) {
    sink = table;
    flushes = awaited;
    try {
      UpdateRows.read(rows, options, engine, this);
    } catch (IOException e) {
      beforeReading();
      throw Failures.unreadable(rows.name(), e);
    }
    if (verifier != null) {
      summary.verified(verifier.coverage());
    }
  }

  @Override
  public void beforeReading() {
    if (flushes && sink != null) {
      sink.flush();
    }
    engine.checkCancelled();
  }

  @Override
  public void accept(UpdateRows.Action action, String givenSource, String givenTarget) {
    String source = id(givenSource);
    String target = id(givenTarget);
    if (action == UpdateRows.Action.ASK) {
      ask(source, target);
      return;
    }
    boolean adds = action == UpdateRows.Action.ADD;
    changes.add(
        adds ? batch -> batch.addEdge(source, target) : batch -> batch.removeEdge(source, target));
    updates++;
    if (verifier != null) {
      verifier.setEdge(source, target, adds);
    }
    if (changes.size() == BATCH) {
      makeChanges();
    }
  }

  /** As in an option, a name stands for its vertex. */
  private String id(String given) {
    int[] named = names == null ? new int[0] : names.find(given);
    if (named.length > 1) {
      throw new BadLineException(
          named.length
              + " vertices have the name "
              + BadLineException.quote(given)
              + "; give an id");
    }
    return named.length == 1 ? summary.graph.id(named[0]) : given;
  }

  private void makeChanges() {
    if (!changes.isEmpty()) {
      live.update(batch -> changes.forEach(change -> change.accept(batch)), engine);
      changes.clear();
    }
  }

  private void ask(String source, String target) {
    makeChanges();
    engine.checkCancelled();
    Answer answer = new Answer(source, target, live.reaches(source, target));
    if (verifier != null) {
      verifier.check(source, target, answer.reaches(), engine);
    }
    queries++;
    reachable += answer.reaches() ? 1 : 0;
    if (preview.size() < previewRows) {
      preview.add(answer);
    }
    if (sink != null) {
      write(answer, sink);
    }
  }

  private void write(Answer answer, RowSink row) {
    row.text(answer.source()).text(answer.target()).bool(answer.reaches());
    if (names != null) {
      row.text(name(answer.source(), names)).text(name(answer.target(), names));
    }
    row.endRow();
  }

  private @Nullable String name(String id, VertexNames known) {
    OptionalInt vertex = summary.graph.findVertex(id);
    return vertex.isEmpty() ? null : known.name(vertex.getAsInt()).orElse(null);
  }

  /** Its table has only the rows that the summary shows. */
  Report report() {
    String headline =
        Text.grouped(reachable)
            + " of "
            + Text.count(queries, "pair", "pairs")
            + " reachable, with "
            + Text.count(updates, "update", "updates");
    return new Report(headline)
        .with("queries", queries)
        .with("reachable", reachable)
        .with("updates", updates)
        .table(new Table(columns(), queries, rows -> preview.forEach(one -> write(one, rows))));
  }
}
