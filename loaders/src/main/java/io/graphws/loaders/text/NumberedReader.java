package io.graphws.loaders.text;

import io.graphws.graphs.VertexIds;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.io.InputStream;

/** A reader of a format whose header declares the vertices 1 to n, each of which is its own key. */
abstract class NumberedReader extends TextReader {
  int vertexCount;

  NumberedReader(InputStream text, Reading reading) {
    super(text, reading);
  }

  abstract void parseFile() throws IOException;

  @Override
  protected final void parse() throws IOException {
    if (reading.options.weightColumn != null) {
      throw reading.misused("--weight-column doesn't apply: this format has one place for weights");
    }
    parseFile();
    // Last, so that a header which the rest contradicts has allocated nothing.
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      edges.addVertex(vertex + 1);
    }
  }

  final int count(String what) {
    return (int) in.integer(what, 0, VertexIds.MAX_VERTICES);
  }

  final int vertex() {
    return (int) in.integer("a vertex", 1, vertexCount);
  }

  /** Reads a weight, or skips it unchecked if weights are not wanted. */
  final double weight() {
    if (reading.wantsWeights()) {
      return in.weight();
    }
    in.skipWord("the weight");
    return 1;
  }

  final void addEdge(int source, int target, boolean weighted, double weight) {
    if (weighted && reading.wantsWeights()) {
      edges.addEdge(source, target, weight);
    } else {
      edges.addEdge(source, target);
    }
  }

  final void checkCount(long declared, long found, String things) throws IOException {
    if (found != declared) {
      reading.badLine(
          in.line(),
          "the header declares " + declared + " " + things + ", but the file has " + found);
    }
  }
}
