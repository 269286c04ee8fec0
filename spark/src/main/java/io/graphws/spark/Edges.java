package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** A batch of edges between 64-bit keys. Spark moves such arrays far faster than rows. */
@DefaultSerializer(JavaSerializer.class)
final class Edges implements Serializable {
  static final int BATCH = 1 << 16;

  private static final long serialVersionUID = 1;

  /** The source and the target of each edge in turn. */
  transient LongArrayList ends = new LongArrayList();

  /** Empty if there are none. */
  transient DoubleArrayList weights = new DoubleArrayList();

  /** Vertices that count even if no edge has them. */
  transient LongArrayList vertices = new LongArrayList();

  /** Collects any number, in batches. */
  static final class Batcher {
    final List<Edges> batches = new ArrayList<>();

    /** Returns a batch with room for one more. */
    Edges next() {
      if (batches.isEmpty() || batches.get(batches.size() - 1).items() >= BATCH) {
        batches.add(new Edges());
      }
      return batches.get(batches.size() - 1);
    }
  }

  int size() {
    return ends.size() / 2;
  }

  /** Counts the edges and the listed vertices. */
  int items() {
    return size() + vertices.size();
  }

  long source(int edge) {
    return ends.getLong(2 * edge);
  }

  long target(int edge) {
    return ends.getLong(2 * edge + 1);
  }

  Edges add(long source, long target) {
    ends.add(source);
    ends.add(target);
    return this;
  }

  /** Gives the latest edge its weight. */
  void weigh(double weight) {
    weights.add(checked(weight));
  }

  static double checked(double weight) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new BadEdgeException(
          "an edge has the weight " + weight + ", but weights must be finite and not negative");
    }
    return weight;
  }

  /** Returns the ends and the listed vertices, with repeats. */
  LongStream keys() {
    return LongStream.concat(ends.longStream(), vertices.longStream());
  }

  /** Returns the same shape on other keys. */
  Edges mapped(LongUnaryOperator newKey) {
    Edges mapped = new Edges();
    ends.forEach(key -> mapped.ends.add(newKey.applyAsLong(key)));
    vertices.forEach(key -> mapped.vertices.add(newKey.applyAsLong(key)));
    return mapped;
  }

  /** Returns the source, the target and any weight of each. */
  Iterator<Row> rows() {
    return IntStream.range(0, size())
        .mapToObj(
            edge ->
                weights.isEmpty()
                    ? RowFactory.create(source(edge), target(edge))
                    : RowFactory.create(source(edge), target(edge), weights.getDouble(edge)))
        .iterator();
  }

  /** Adds the edges, without their weights, and the vertices. */
  void addTo(GraphBuilder builder) {
    for (int edge = 0; edge < size(); edge++) {
      builder.addEdge(source(edge), target(edge));
    }
    vertices.forEach((long key) -> builder.addVertex(key));
  }

  static Graph toGraph(Iterator<Edges> batches, boolean directed, Engine engine) {
    GraphBuilder builder = Graph.builder().directed(directed);
    batches.forEachRemaining(batch -> batch.addTo(builder));
    return builder.build(engine);
  }

  /** Returns a graph's edges, and the vertices that have none, under some keys. */
  static List<Edges> of(Graph graph, IntToLongFunction keys, boolean weighted) {
    Batcher all = new Batcher();
    graph.forEachEdge(
        (source, target, weight) -> {
          Edges batch = all.next().add(keys.applyAsLong(source), keys.applyAsLong(target));
          if (weighted) {
            batch.weigh(weight);
          }
          return true;
        });
    Block.isolated(graph).forEach(vertex -> all.next().vertices.add(keys.applyAsLong(vertex)));
    return all.batches;
  }

  /** The lists would write themselves a number at a time, which is several times slower. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.writeObject(ends.toLongArray());
    out.writeObject(weights.toDoubleArray());
    out.writeObject(vertices.toLongArray());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    ends = LongArrayList.wrap((long[]) in.readObject());
    weights = DoubleArrayList.wrap((double[]) in.readObject());
    vertices = LongArrayList.wrap((long[]) in.readObject());
  }

  static long count(JavaRDD<Edges> edges) {
    return edges.map(batch -> (long) batch.items()).fold(0L, Long::sum);
  }
}
