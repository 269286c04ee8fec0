package io.graphws.loaders.load;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.WeightMerge;
import io.graphws.loaders.IdSpelling;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.NormalForm;
import io.graphws.loaders.edges.Pieces;
import io.graphws.loaders.edges.Selection;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The steps of a load that hold for a graph whatever its format and wherever it lies. */
final class LoadSteps {
  final Names names = new Names();
  final Selection selection;

  /** What is found in the graph as a whole, which is told after what is found in its files. */
  final Findings whole;

  private final ReadOptions options;

  LoadSteps(String name, ReadOptions options) {
    this.options = options;
    this.selection = new Selection(options);
    this.whole = new Findings(name, options);
    if (options.labels && options.wantsOwnNames()) {
      throw whole.misused(
          "--labels makes the labels the ids, and --names shows them beside the ids; choose one");
    }
  }

  /** Returns some files without those that an earlier one is too, as by a link. */
  <F> List<F> distinct(List<F> files, Function<F, Source> asSource) throws IOException {
    List<F> distinct = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    for (F file : files) {
      Source source = asSource.apply(file);
      if (files.size() == 1 || seen.add(source.identity())) {
        distinct.add(file);
      } else {
        whole.warn(Warning.Kind.CONTENT, source.name() + " is named twice, and was read once");
      }
    }
    return distinct;
  }

  /** Applies the options that change a graph. */
  void refine(Pieces graph, List<Source> nameFiles, Engine engine) throws IOException {
    respell(graph);
    if (!nameFiles.isEmpty()) {
      SideFiles.readNames(nameFiles, names, options, whole, engine);
    }
    if (!options.exclude.isEmpty()) {
      Exclusion.apply(graph, options.exclude, options.names ? names : null, whole);
    }
    selection.describe(whole);
    if (options.weights == WeightUse.REQUIRED && !graph.isWeighted()) {
      whole.note("no weights, so every weight is 1");
    }
    WeightMerge merge = options.dedupe;
    if (merge != null) {
      long before = graph.edgeCount();
      graph.gatherRepeats();
      if (merge == WeightMerge.SUM && graph.isWeighted()) {
        requireFiniteSums(graph);
      }
      graph.change((piece, there) -> piece.deduplicated(merge, there));
      whole.note(Prose.count(before - graph.edgeCount(), "repeated edge") + " merged");
    }
  }

  /** Weights that are only carried along go if any is at fault, since the answer needs none. */
  void dropBadWeights(Pieces graph, List<Part> parts) {
    for (Part part : parts) {
      if (part.findings().hasBadWeights()) {
        part.findings()
            .warn(
                Warning.Kind.WEIGHTS,
                "the weights were left out, since not all could be read; 'graphws convert' says why");
        graph.change((piece, engine) -> piece.unweighted());
        return;
      }
    }
  }

  /** Asked beforehand, since a cluster would bury the fault in its own report of a failed task. */
  private void requireFiniteSums(Pieces graph) throws IOException {
    String fault = graph.ask(LoadSteps::overflowIn, (one, other) -> one.isEmpty() ? other : one);
    if (!fault.isEmpty()) {
      throw whole.malformed(0, "--dedupe=sum: " + fault);
    }
  }

  private static String overflowIn(Graph piece, Engine engine) {
    try {
      if (!piece.out().hasOrdinaryWeights(engine)) {
        piece.deduplicated(WeightMerge.SUM, engine);
      }
      return "";
    } catch (ArithmeticException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /**
   * An export that failed often leaves an empty file, on which every check would pass.
   *
   * @param hasOnlyEmptyTables whether any vertices must have come from another file
   */
  void warnIfEmpty(Pieces graph, List<Part> parts, boolean hasOnlyEmptyTables) {
    if (graph.edgeCount() > 0 || selection.leftAnyOut()) {
      return;
    }
    for (Part part : parts) {
      if (part.findings().counted(Counted.BAD_LINES) > 0) {
        return;
      }
    }
    if (hasOnlyEmptyTables || graph.vertexCount() == 0) {
      whole.warn(Warning.Kind.CONTENT, "the input is empty: it has no rows, so there is no edge");
    }
  }

  private void respell(Pieces graph) throws IOException {
    boolean composite =
        options.bipartite || options.sourceColumns.size() > 1 || options.targetColumns.size() > 1;
    if (options.ids == IdSpelling.NORMALIZED && !graph.isNumeric()) {
      graph.respell(NormalForm::of);
    } else if (options.ids == IdSpelling.NUMERIC && !graph.isNumeric() && !composite) {
      try { // a table's rows have been checked, where the line at fault could be named
        graph.respell(Numbers::wholeId);
      } catch (BadLineException e) {
        throw whole.malformed(0, e);
      }
    }
  }

  /** Returns all that was found, in the order in which it is told. */
  Findings sumUp(List<Part> parts) throws IOException {
    Findings all = new Findings(whole.file, options);
    int files = 0;
    for (Part part : parts) {
      all.include(part.findings());
      files += part.assembly() == null ? 0 : 1;
    }
    if (files > 1) {
      all.note(files + " files");
    }
    all.include(whole);
    for (Warning warning : all.warnings()) {
      if (options.strict && warning.isDoubt(options)) {
        throw new MalformedGraphException(
            warning.file(), 0, warning.text() + " (--strict makes this an error)");
      }
    }
    return all;
  }
}
