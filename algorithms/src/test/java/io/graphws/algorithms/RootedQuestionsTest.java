package io.graphws.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.algorithms.internal.results.RowEdgeSet;
import io.graphws.algorithms.internal.results.SortedEdgeSet;
import io.graphws.algorithms.paths.SimplePaths;
import io.graphws.algorithms.reachability.CommonReach;
import io.graphws.algorithms.reachability.Subgraph;
import io.graphws.algorithms.trees.DominatorTree;
import io.graphws.algorithms.trees.Dominators;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Questions about a few vertices, which run on the part that those reach if it is small. */
class RootedQuestionsTest {
  @AutoClose private final Engine engine = Engine.builder().threads(2).build();

  private static List<Algorithm<?>> questions(int source, int other, int target) {
    return List.of(
        Subgraph.defaults().from(source),
        Subgraph.defaults().from(source, other).to(target),
        Subgraph.defaults().from(source).to(target).maxDepth(3),
        Subgraph.defaults().from(source, other, source).maxDepth(1),
        CommonReach.from(source, other),
        CommonReach.from(source, other, target).all(true),
        Dominators.from(source),
        SimplePaths.between(source, target).limit(1),
        SimplePaths.between(source, target).limit(1).weighted(true),
        SimplePaths.between(source, target).limit(6),
        SimplePaths.between(source, target).limit(6).weighted(true));
  }

  /** Reads all of a result, in terms that don't depend on how it is stored. */
  private static List<Object> read(Object result) {
    List<Object> read = new ArrayList<>();
    if (result instanceof EdgeSet edges) {
      edges.forEach((from, to) -> read.add(List.of(from, to, edges.contains(to, from))));
      read.addAll(List.of(edges.size(), read(edges.vertices())));
    } else if (result instanceof VertexSet set) {
      set.vertices().forEach(read::add);
    } else if (result instanceof DominatorTree found) {
      found
          .tree()
          .vertices()
          .forEach(v -> read.add(List.of(v, found.tree().parent(v), found.retained().get(v))));
      IntStream.of(found.retained().top(8)).forEach(read::add);
      read.addAll(List.of(found.tree().treeCount(), found.tree().edgeCount()));
    } else {
      ((List<?>) result).forEach(path -> read.add(path.toString()));
    }
    return read;
  }

  private long allocated(Algorithm<?> question, Graph graph) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    read(question.run(graph, engine));
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(read(question.run(graph, engine)).isEmpty()).isFalse();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /** Paths of so many vertices, whose last three are a cycle. */
  private Graph lassos(int vertices, int length) {
    GraphBuilder builder = Graph.builder();
    for (int vertex = 0; vertex < vertices; vertex++) {
      builder.addEdge(vertex, vertex % length == length - 1 ? vertex - 2 : vertex + 1, 2);
    }
    return builder.build(engine);
  }

  @Test
  void allocatesForWhatItVisitsAndBuildsNoIncomingArcs() {
    Graph graph = lassos(600_000, 10);
    for (Algorithm<?> question : questions(599_995, 599_998, 599_997)) {
      assertThat(allocated(question, graph)).as("%s", question).isLessThan(40_000);
    }
    assertThat(graph.hasIn() || graph.unweighted().hasIn()).isFalse();
    assertThat(allocated(Subgraph.defaults().to(599_997), graph)).isLessThan(40_000);
  }

  @Test
  void nearPathsAreCheapThoughTheSourceReachesEverything() {
    Graph torus = Generator.torus(500, 500).weighted(true).generate(engine);
    SimplePaths near = SimplePaths.between(200_100, 200_102);
    for (SimplePaths question : List.of(near.limit(5), near.limit(1).weighted(true))) {
      assertThat(allocated(question, torus)).isLessThan(100_000);
      Samples.verified(question, torus, engine);
    }
  }

  @Test
  void aLargerPartStillSparesTheIncomingArcs() {
    Graph graph = lassos(300_000, 2000);
    Subgraph.defaults().from(0).to(1999).run(graph, engine);
    SimplePaths.between(0, 1999).run(graph, engine);
    CommonReach.from(0, 1998).run(graph, engine);
    assertThat(graph.hasIn() || graph.unweighted().hasIn()).isFalse();
  }

  /** Lone vertices raise the budget, so that the same edges are searched the other way. */
  @Test
  void answersAlikeOnBothSidesOfTheBudget() {
    Set<List<Class<?>>> kinds = new HashSet<>();
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int count = 8 + random.nextInt(seed % 4 == 0 ? 100 : 20);
      GraphBuilder builder = Graph.builder().directed(seed % 3 != 0);
      IntStream.range(0, count).forEach(builder::addVertex);
      for (int edges = count + random.nextInt(2 * count); edges > 0; edges--) {
        builder.addEdge(random.nextInt(count), random.nextInt(count), random.nextInt(6) / 10.0);
      }
      Graph bare = builder.build(engine);
      GraphBuilder larger = bare.toBuilder();
      IntStream.range(count, 600).forEach(larger::addVertex);
      Graph padded = larger.build(engine);
      int[] ends = random.ints(3, 0, count).toArray();
      List<Algorithm<?>> questions = new ArrayList<>(questions(ends[0], ends[1], ends[2]));
      questions.add(Subgraph.defaults().to(ends));
      questions.add(Subgraph.defaults().to(ends[0]).maxDepth(seed % 4));
      for (Algorithm<?> question : questions) {
        Object expected = Samples.verified(question, bare, engine);
        Object result = Samples.verified(question, padded, engine);
        assertThat(read(result)).as("seed %d, %s", seed, question).isEqualTo(read(expected));
        assertThat(result).hasToString(expected.toString());
        if (result instanceof EdgeSet edges) {
          assertThat(Samples.edges(edges.toGraph(engine)))
              .isEqualTo(Samples.edges(((EdgeSet) expected).toGraph(engine)));
          kinds.add(List.of(expected.getClass(), result.getClass()));
        }
      }
    }
    assertThat(kinds).contains(List.of(RowEdgeSet.class, SortedEdgeSet.class));
  }

  @Test
  void failsAsALargeQuestionDoes() {
    Graph graph = lassos(5000, 10);
    DominatorTree found = Dominators.from(0).run(graph, engine);
    EdgeSet edges = Subgraph.defaults().from(0).run(graph, engine);
    for (int outside : new int[] {-1, 5000}) {
      for (Runnable look :
          List.<Runnable>of(
              () -> found.tree().contains(outside),
              () -> found.retained().get(outside),
              () -> edges.contains(outside, 0))) {
        assertThatThrownBy(look::run).isInstanceOf(ArrayIndexOutOfBoundsException.class);
      }
    }
    Graph negative = graph.toBuilder().addEdge(4998, 4999, -1).build(engine);
    assertThatThrownBy(() -> SimplePaths.between(0, 5).weighted(true).run(negative, engine))
        .isInstanceOf(InvalidWeightException.class);
    engine.close();
    for (Algorithm<?> question : questions(0, 1, 5)) {
      assertThatThrownBy(() -> question.run(graph, engine))
          .isInstanceOf(CancellationException.class);
    }
  }
}
