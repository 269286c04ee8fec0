package io.graphws.loaders.formats.markup;

import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.AttributedEdges;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.syntax.BadLineException;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The nodes and edges of GraphML and GML, which declare each node once. */
final class Elements {
  private final Input input;
  private final Findings findings;
  private final Assembly assembly;
  private final AttributedEdges edges;
  private final IntOpenHashSet declared = new IntOpenHashSet();

  Elements(Input input, Assembly assembly) {
    this.input = input;
    this.findings = input.findings;
    this.assembly = assembly;
    this.edges = new AttributedEdges(input, assembly, "");
  }

  void holdsNumbers(String attribute) {
    edges.holdsNumbers(attribute);
  }

  void node(@Nullable String id, Map<String, String> attributes, long line) throws IOException {
    try {
      String name = checked(id, "a node has no id");
      if (!declared.add(edges.addVertex(name))) {
        throw new BadLineException("two nodes have the id " + BadLineException.quote(name));
      }
      assembly.labels.put(name, attributes);
    } catch (BadLineException e) {
      findings.badLine(line, e);
    }
  }

  void edge(
      @Nullable String source,
      @Nullable String target,
      boolean directed,
      Map<String, String> attributes,
      long line)
      throws IOException {
    try {
      String from = checked(source, "an edge has no source");
      String to = checked(target, "an edge has no target");
      edges.add(from, to, directed, attributes, line);
    } catch (BadLineException e) {
      findings.badLine(line, e);
    }
  }

  private static String checked(@Nullable String id, String ifMissing) {
    if (id == null) {
      throw new BadLineException(ifMissing);
    }
    return id;
  }

  void finish(boolean directedIfEmpty, int graphs) throws IOException {
    edges.finish(directedIfEmpty);
    if (graphs > 1) {
      findings.warn(
          Warning.Kind.CONTENT, "the file has " + graphs + " graphs, which were read as one");
    }
    assembly.afterwards(
        graph -> {
          if (graph.vertexCount() > declared.size() && input.options.vertexFile == null) {
            findings.warn(
                Warning.Kind.CONTENT,
                "edges name "
                    + Prose.count(graph.vertexCount() - declared.size(), "undeclared node")
                    + ", kept as vertices");
          }
        });
  }
}
