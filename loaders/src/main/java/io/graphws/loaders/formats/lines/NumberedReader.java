package io.graphws.loaders.formats.lines;

import io.graphws.graphs.VertexIds;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.syntax.BadLineException;
import java.io.IOException;

/** A reader of a format whose header declares the vertices 1 to n, each of which is its own key. */
abstract class NumberedReader extends TextReader {
  int vertexCount;

  NumberedReader(Input input, Assembly assembly) throws IOException {
    super(input, assembly);
  }

  abstract void parseFile() throws IOException;

  @Override
  protected final void parse() throws IOException {
    if (options.weightColumn != null) {
      throw findings.misused(
          "--weight-column doesn't apply: this format has one place for weights");
    }
    parseFile();
    // Last, so that a header which the rest contradicts has allocated nothing.
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      edges.addVertex(vertex + 1);
    }
  }

  /** Refuses a header that declares more items than the file has bytes, or too large a graph. */
  final void expect(long line, long items, int vertices, long edgeCount) throws IOException {
    if (items > input.sizeLimit()) {
      throw findings.malformed(
          line,
          "the header declares "
              + items
              + " items, more than a file of "
              + input.sizeLimit()
              + " bytes can hold");
    }
    input.requireHeap(
        (long) (20.0 * vertices + (assembly.isDirected() ? 12.0 : 16.0) * (double) edgeCount));
  }

  final int count(String what) {
    return (int) in.integer(what, 0, VertexIds.MAX_VERTICES);
  }

  final int vertex() {
    return (int) in.integer("a vertex", 1, vertexCount);
  }

  /** Reads a weight, or skips it unchecked if weights are not wanted. */
  final double weight() {
    if (!options.readsWeights() || !in.hasWord()) {
      in.skipWord("the weight");
      return 1;
    }
    try {
      return in.weight();
    } catch (BadLineException e) {
      return findings.badWeight(e);
    }
  }

  final void addEdge(int source, int target, boolean weighted, double weight) {
    if (weighted && options.readsWeights()) {
      edges.addEdge(source, target, weight);
    } else {
      edges.addEdge(source, target);
    }
  }
}
