package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphReader;
import io.graphws.loaders.GraphWriter;
import io.graphws.loaders.edges.OnePiece;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/** A graph in a partition. It is a snapshot whenever Spark spills or sends it. */
@DefaultSerializer(JavaSerializer.class)
final class Block implements Serializable {
  private static final long serialVersionUID = 1;

  transient Graph graph;

  Block(Graph graph) {
    this.graph = graph;
  }

  /** Returns the vertices that no edge has. */
  static IntStream isolated(Graph graph) {
    BitSet targets = OnePiece.targets(graph);
    return IntStream.range(0, graph.vertexCount())
        .filter(vertex -> !targets.get(vertex) && graph.out().degree(vertex) == 0);
  }

  /** Returns a vertex's id, where those are keys. */
  long key(int vertex) {
    return graph.ids().number(vertex);
  }

  /** Returns the first vertex whose key is at least this. */
  int ceiling(long key) {
    int low = 0;
    for (int high = graph.vertexCount(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (graph.ids().number(middle) < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the vertex with this key, or −1. */
  int find(long key) {
    int vertex = ceiling(key);
    return vertex < graph.vertexCount() && graph.ids().number(vertex) == key ? vertex : -1;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    try (Engine engine = Engine.builder().threads(1).build()) {
      GraphWriter.forName("block.gws").write(graph, out, engine);
    }
  }

  private void readObject(ObjectInputStream in) throws IOException {
    try (Engine engine = Engine.builder().threads(1).build()) {
      graph = GraphReader.of(CloseShieldInputStream.wrap(in), "block.gws").read(engine);
    }
  }
}
