package io.graphws.spark;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A graph as a table of edges, and the jobs that run on it. Results have the columns, definitions
 * and labels of the command line, in no order. Ids come back as {@code bigint} if both columns are
 * of integer types, and otherwise as text. The context must have a checkpoint folder.
 */
public final class SparkGraph {
  private final SparkSession spark;
  private final boolean directed;
  private final Settings settings;
  private final Supplier<KeyedEdges> input;

  /** Each is made by the first job that needs it, and serves the later ones. */
  private @Nullable KeyedEdges keyed;

  private @Nullable Placement placement;

  SparkGraph(SparkSession spark, Supplier<KeyedEdges> input, boolean directed, Settings settings) {
    this.spark = spark;
    this.input = input;
    this.directed = directed;
    this.settings = settings;
  }

  /**
   * Returns the graph whose edges are the rows. Jobs read them more than once, so cache them if
   * they are costly, and they must not change. The searches and PageRank share one cached copy,
   * which the first of them makes.
   *
   * @param edges the source, the target and optionally, for PageRank and distances, the weight, by
   *     position
   */
  public static SparkGraph of(Dataset<Row> edges, boolean directed, Settings settings) {
    if (edges.sparkSession().sparkContext().getCheckpointDir().isEmpty()) {
      throw new IllegalStateException(
          "call SparkContext.setCheckpointDir first, with a folder that every executor sees");
    }
    int columns = edges.columns().length;
    if (columns != 2 && columns != 3) {
      throw new IllegalArgumentException(
          "select the source, the target and perhaps the weight, not " + columns + " columns");
    }
    Dataset<Row> named = named(edges);
    return new SparkGraph(
        edges.sparkSession(), () -> KeyedEdges.ofTable(named, settings), directed, settings);
  }

  /** Names the columns, and makes a number of a weight that is stored as text. */
  private static Dataset<Row> named(Dataset<Row> edges) {
    return edges.columns().length == 2
        ? edges.toDF("source", "target")
        : edges
            .toDF("source", "target", "weight")
            .selectExpr("source", "target", "try_cast(weight AS double) AS weight");
  }

  private synchronized KeyedEdges keyed() {
    keyed = keyed != null ? keyed : input.get();
    return keyed;
  }

  private synchronized Placement placement() {
    if (placement == null) {
      Ranges ranges = new Ranges(keyed().edges(), keyed().partitions());
      Ranges.Direction arcs = directed ? Ranges.Direction.FORWARD : Ranges.Direction.BOTH;
      placement = new Placement(ranges, ranges.place(keyed().edges(), arcs, settings));
    }
    return placement;
  }

  /** Returns each {@code vertex} and its weak {@code component}, labelled by the least id. */
  public Dataset<Row> components() {
    return decode(labelled(connected(Connectivity.Goal.LABELS, keyed().edges())), 2);
  }

  /** As {@link #components()}, for the vertices that all reach each other. */
  public Dataset<Row> strongComponents() {
    if (!directed) {
      return components();
    }
    ContractionRounds condensed =
        new ContractionRounds(keyed().edges(), Contraction.CONDENSATION, settings).mergeSmall();
    return decode(labelled(StrongComponents.labels(condensed, keyed().partitions(), settings)), 2);
  }

  private JavaRDD<Edges> connected(Connectivity.Goal goal, JavaRDD<Edges> edges) {
    return Connectivity.find(goal, edges, keyed().partitions(), settings);
  }

  private Dataset<Row> labelled(JavaRDD<Edges> pairs) {
    return Frames.of(spark, pairs.flatMap(Edges::rows), "vertex bigint, component bigint");
  }

  /**
   * Returns each {@code vertex} and its {@code parent}, null for a root, with direction ignored.
   */
  public Dataset<Row> spanningTree() {
    return decode(forest(connected(Connectivity.Goal.PARENTS, keyed().edges())), 2);
  }

  /** As {@link #spanningTree()}, for the tree of one root. */
  public Dataset<Row> spanningTree(String root) {
    long key = keyed().keys().keyOf(root).orElseThrow(() -> unknown(root));
    if (keyed().edges().filter(batch -> batch.keys().anyMatch(end -> end == key)).isEmpty()) {
      throw unknown(root);
    }
    // A tree is rooted at its least key, so the root changes places with the least that there can
    // be.
    JavaRDD<Edges> parents = connected(Connectivity.Goal.PARENTS, swapped(keyed().edges(), key));
    Dataset<Row> members =
        labelled(swapped(connected(Connectivity.Goal.LABELS, parents), key))
            .where("component = " + key + "L");
    return decode(forest(swapped(parents, key)).join(members, "vertex", "left_semi"), 2);
  }

  private static JavaRDD<Edges> swapped(JavaRDD<Edges> edges, long root) {
    return edges.map(
        batch ->
            batch.mapped(key -> key == root ? Long.MIN_VALUE : key == Long.MIN_VALUE ? root : key));
  }

  private Dataset<Row> forest(JavaRDD<Edges> parents) {
    return labelled(parents).selectExpr("vertex", "nullif(component, vertex) AS parent");
  }

  /** Returns each {@code vertex} that the sources reach, and the sources. */
  public Dataset<Row> closureFrom(List<String> sources) {
    ReachabilityRounds search =
        new ReachabilityRounds(placement().ranges(), vertices(sources), settings);
    return decode(Frames.of(spark, search.run(placement()), "vertex bigint"), 1);
  }

  /** Returns each {@code vertex} within so many hops of the sources, and its {@code depth}. */
  public Dataset<Row> depthsFrom(List<String> sources, int maxDepth) {
    if (maxDepth < 0) {
      throw new IllegalArgumentException("a depth must not be negative: " + maxDepth);
    }
    return distances(sources, true, maxDepth).selectExpr("vertex", "bigint(distance) AS depth");
  }

  /**
   * Returns each {@code vertex} that the sources reach, and its {@code distance} by the weights.
   */
  public Dataset<Row> distancesFrom(List<String> sources) {
    return distances(sources, false, Double.MAX_VALUE);
  }

  private Dataset<Row> distances(List<String> sources, boolean byHops, double limit) {
    DistanceRounds search =
        new DistanceRounds(placement().ranges(), vertices(sources), byHops, limit);
    return decode(Frames.of(spark, search.run(placement()), "vertex bigint, distance double"), 1);
  }

  /** Returns each {@code source} and {@code target} joined by a path of one or more edges. */
  public Dataset<Row> closure(boolean reflexive) {
    return decode(AllPairs.of(spark, keyed(), directed, reflexive, settings).pairs(), 2);
  }

  /**
   * Returns each {@code vertex} and how many it {@code reaches}, by its rows in {@link #closure}.
   */
  public Dataset<Row> closureCounts(boolean reflexive) {
    return decode(AllPairs.of(spark, keyed(), directed, reflexive, settings).counts(), 1);
  }

  /** Computes PageRank, by the weights if the edges have them. */
  public SparkRanks pageRank(RankOptions options) {
    PowerIteration.Result ranks =
        PowerIteration.run(placement(), vertices(options.sources()).toLongArray(), options);
    return new SparkRanks(
        decode(Frames.of(spark, ranks.rows(), "vertex bigint, rank double"), 1),
        ranks.iterations(),
        ranks.residual(),
        ranks.residual() < options.tolerance());
  }

  private Dataset<Row> decode(Dataset<Row> table, int keyColumns) {
    return keyed().keys().decode(table, keyColumns);
  }

  /** Returns the distinct keys of some ids, ascending, and refuses an id that is no vertex. */
  private LongList vertices(List<String> ids) {
    long[] keys =
        ids.stream()
            .mapToLong(id -> keyed().keys().keyOf(id).orElseThrow(() -> unknown(id)))
            .toArray();
    Set<Long> present = ids.isEmpty() ? Set.of() : placement().present(keys);
    for (int i = 0; i < keys.length; i++) {
      if (!present.contains(keys[i])) {
        throw unknown(ids.get(i));
      }
    }
    return LongArrayList.toList(LongStream.of(keys).sorted().distinct());
  }

  private static NoSuchElementException unknown(String id) {
    return new NoSuchElementException("the graph has no vertex '" + id + "'");
  }
}
