package io.graphws.loaders.edges.tables;

import io.graphws.loaders.IdSpelling;
import io.graphws.loaders.edges.Pieces;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import java.util.List;

/** Finds a header's names among the ids, where joined files or a wrong guess have put them. */
final class RepeatedHeader {
  private RepeatedHeader() {}

  static void resolve(Pieces graph, TableEdges table, ReadOptions options, Findings findings) {
    Columns columns = table.columns;
    if (!columns.layout.headed || options.ids == IdSpelling.EXACT || graph.isNumeric()) {
      return;
    }
    String source = EndColumns.nameOf(columns.ends.source(), columns.layout.heading);
    String target = EndColumns.nameOf(columns.ends.target(), columns.layout.heading);
    long repeats = Incidence.between(graph, source, target);
    if (repeats == 0) {
      return;
    }
    // In a flow network, say, "source" and "target" are vertices, and have other edges too.
    if (table.mayBeOurs
        || source.equals(target)
        || Incidence.count(graph, List.of(source, target)) > repeats) {
      findings.warn(
          Warning.Kind.HEADER,
          "a later row repeats the header, and was read as an edge; use --exclude for its ends, or --exact-ids to confirm");
    } else {
      findings.count(Counted.REPEATED_HEADERS, repeats);
      graph.leaveOut(List.of(source, target));
    }
  }
}
