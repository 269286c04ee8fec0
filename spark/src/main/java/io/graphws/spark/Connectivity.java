package io.graphws.spark;

import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.trees.Forest;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/**
 * Weak components and spanning forests. Partitions contract their edges to forests. While those
 * have too many vertices for one task, {@link Stars} contract them further. Then they are merged,
 * one task finishes, and its answer is carried back down the levels.
 */
final class Connectivity {
  private final Settings settings;
  private final Exchange exchange;
  private final Deque<Stars> levels = new ArrayDeque<>();

  /** Has every vertex. */
  private final JavaRDD<Edges> forests;

  private final ContractionRounds top;

  /** What each vertex is linked to. */
  enum Goal {
    /** The least vertex of its component. */
    LABELS,
    /** Its parent in a tree that is rooted there. A root is linked to itself. */
    PARENTS
  }

  private Connectivity(JavaRDD<Edges> edges, int partitions, Settings settings) {
    ContractionRounds rounds = new ContractionRounds(edges, Contraction.FOREST, settings);
    long budget = settings.driverBudget();
    long size = rounds.size();
    long vertices = vertices(rounds.edges(), size, budget);
    this.settings = settings;
    this.exchange = Exchange.among(partitions, size);
    if (vertices == 0) {
      this.forests = rounds.edges();
      this.top = rounds.merge(Long.MAX_VALUE);
      return;
    }
    this.forests = Checkpoints.save(rounds.edges().map(batch -> batch));
    rounds.edges().unpersist(false);
    JavaRDD<Edges> left = forests;
    while (vertices > 0) {
      // With d neighbours each, few heads do: about 2 in √d of the vertices are then left.
      double heads = Math.min(0.5, Math.sqrt(vertices / (2.0 * (double) size)));
      levels.push(new Stars(left, levels.size(), heads, exchange, settings));
      left = levels.element().contracted();
      size = Edges.count(left);
      vertices = vertices(left, size, budget);
    }
    this.top = new ContractionRounds(left, Contraction.FOREST, settings).merge(Long.MAX_VALUE);
  }

  /** Returns about how many vertices there are, or 0 if one task can hold a forest of them. */
  private static long vertices(JavaRDD<Edges> edges, long size, long budget) {
    if (size <= budget) {
      return 0;
    }
    long estimate =
        ContractionRounds.vertices(edges, Math.max(budget, size / edges.getNumPartitions()));
    return estimate < 0.9 * (double) budget ? 0 : Math.max(1, estimate);
  }

  /** Returns a pair for each vertex: itself, and what it is linked to. */
  static JavaRDD<Edges> find(Goal goal, JavaRDD<Edges> edges, int partitions, Settings settings) {
    return new Connectivity(edges, partitions, settings).find(goal);
  }

  private JavaRDD<Edges> find(Goal goal) {
    Settings with = settings;
    JavaRDD<Edges> pairs =
        top.gathered(1)
            .mapPartitions(all -> with.withEngine(engine -> finish(goal, all, engine)).iterator());
    if (goal == Goal.PARENTS) { // a task that is run again may find another tree
      pairs = Checkpoints.save(pairs);
      top.edges().unpersist(false);
    }
    return levels.isEmpty() ? pairs : descend(goal, pairs);
  }

  private static List<Edges> finish(Goal goal, Iterator<Edges> batches, Engine engine) {
    Graph graph = Edges.toGraph(batches, false, engine);
    if (goal == Goal.LABELS) {
      return pairs(graph, Components.weak().run(graph, engine)::label);
    }
    Forest forest = SpanningTree.defaults().run(graph, engine);
    return pairs(graph, vertex -> forest.isRoot(vertex) ? vertex : forest.parent(vertex));
  }

  /** Returns the key of each vertex of a graph, with that of another. */
  static List<Edges> pairs(Graph graph, IntUnaryOperator other) {
    Edges.Batcher pairs = new Edges.Batcher();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      pairs.next().add(graph.ids().number(vertex), graph.ids().number(other.applyAsInt(vertex)));
    }
    return pairs.batches;
  }

  private JavaRDD<Edges> descend(Goal goal, JavaRDD<Edges> ofTop) {
    Lineage<Links> lineage = new Lineage<>();
    JavaRDD<Links> links =
        exchange
            .send(ofTop, Stars::toSources)
            .mapPartitions(pairs -> Batches.one(new Links().with(pairs)));
    for (Stars level : levels) {
      lineage.add(links).count();
      links = goal == Goal.LABELS ? level.labels(links) : level.parents(links);
    }
    JavaRDD<Letter> vertices =
        exchange.send(forests, (batch, out) -> batch.keys().forEach(out::about));
    JavaRDD<Edges> pairs =
        Checkpoints.save(
            links.zipPartitions(
                vertices, (own, keys) -> pairs(Batches.only(own), keys).iterator()));
    lineage.drop();
    levels.forEach(Stars::drop);
    Stream.of(forests, top.edges(), ofTop).forEach(Checkpoints::drop);
    return pairs;
  }

  private static List<Edges> pairs(Links links, Iterator<Letter> vertices) {
    LongSet seen = new LongOpenHashSet();
    Edges.Batcher pairs = new Edges.Batcher();
    vertices.forEachRemaining(
        letter -> {
          while (letter.hasMore()) {
            long key = letter.key();
            if (seen.add(key)) {
              pairs.next().add(key, links.of(key));
            }
          }
        });
    return pairs.batches;
  }
}
