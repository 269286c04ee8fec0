package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.graphws.algorithms.reachability.ClosureShares;
import io.graphws.algorithms.reachability.TransitiveClosure;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.VertexIds;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The closure of a graph that the driver can hold. It is broadcast, and each task takes a share.
 */
record BroadcastClosure(
    SparkSession spark,
    JavaRDD<Edges> edges,
    boolean directed,
    boolean reflexive,
    int tasks,
    Settings settings)
    implements AllPairs {
  private static final int SLICE = 1 << 16;
  private static final int PAIRS_AT_ONCE = 1 << 23;

  /** What is broadcast. Each executor prepares it once. */
  @DefaultSerializer(JavaSerializer.class)
  private static final class Shared implements Serializable {
    private static final long serialVersionUID = 1;

    final Block block;
    private final boolean reflexive;
    private transient @Nullable ClosureShares shares;

    Shared(Block block, boolean reflexive) {
      this.block = block;
      this.reflexive = reflexive;
    }

    synchronized ClosureShares shares(Engine engine) {
      if (shares == null) {
        shares =
            TransitiveClosure.defaults()
                .reflexive(reflexive)
                .memoryBudget(64 << 20)
                .inShares(block.graph, engine);
      }
      return shares;
    }
  }

  private Broadcast<Shared> broadcast() {
    Graph graph =
        settings.withEngine(engine -> Edges.toGraph(edges.collect().iterator(), directed, engine));
    return context().broadcast(new Shared(new Block(graph), reflexive));
  }

  private JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(spark.sparkContext());
  }

  private JavaRDD<Integer> shareNumbers() {
    return context().parallelize(IntStream.range(0, tasks).boxed().toList(), tasks);
  }

  @Override
  public Dataset<Row> pairs() {
    Broadcast<Shared> shared = broadcast();
    int count = shared.value().block.graph.vertexCount();
    int step = Math.max(1, Math.min(count / tasks, PAIRS_AT_ONCE / Math.max(1, count)));
    long stride = (long) step * tasks;
    Settings with = settings;
    JavaRDD<Row> rows =
        shareNumbers()
            .flatMap(
                share ->
                    LongStream.iterate(
                            (long) share * step, first -> first < count, first -> first + stride)
                        .iterator())
            .flatMap(
                first -> {
                  int[] sources =
                      IntStream.range(first.intValue(), (int) Math.min(count, first + step))
                          .toArray();
                  return with.withEngine(engine -> list(shared.value(), sources, engine)).rows();
                });
    return Frames.of(spark, rows, "source bigint, target bigint");
  }

  private static Edges list(Shared shared, int[] sources, Engine engine) {
    Edges pairs = new Edges();
    VertexIds ids = shared.block.graph.ids();
    shared
        .shares(engine)
        .forEach(
            sources,
            (source, target) -> {
              pairs.add(ids.number(source), ids.number(target));
              return true;
            },
            engine);
    return pairs;
  }

  @Override
  public Dataset<Row> counts() {
    Broadcast<Shared> shared = broadcast();
    Settings with = settings;
    int shares = tasks;
    JavaRDD<Row> rows =
        shareNumbers()
            .flatMapToPair(
                share -> {
                  int[] counts =
                      with.withEngine(
                          engine ->
                              shared.value().shares(engine).targetCounts(share, shares, engine));
                  return IntStream.iterate(
                          0, first -> first < counts.length, first -> first + SLICE)
                      .mapToObj(
                          first ->
                              new Tuple2<>(
                                  first,
                                  Arrays.copyOfRange(
                                      counts, first, Math.min(counts.length, first + SLICE))))
                      .iterator();
                })
            .reduceByKey(
                (left, right) ->
                    IntStream.range(0, left.length).map(i -> left[i] + right[i]).toArray())
            .flatMap(
                slice ->
                    IntStream.range(0, slice._2().length)
                        .mapToObj(
                            i ->
                                RowFactory.create(
                                    shared.value().block.graph.ids().number(slice._1() + i),
                                    (long) slice._2()[i]))
                        .iterator());
    return Frames.of(spark, rows, "vertex bigint, reaches bigint");
  }
}
