package io.graphws.algorithms.reachability;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.algorithms.EdgeList;
import io.graphws.algorithms.Samples;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.WeightMerge;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Long, thin graphs, on which a search for each edge or source would take quadratic time. */
class ThinGraphsTest {
  @AutoClose private final Engine engine = Engine.builder().threads(2).build();

  /** Each is strong, if its size is a multiple of 20. */
  enum Shape {
    TRIANGLES,
    CYCLES_THAT_SHARE_EDGES,
    TWO_WAY_PATH_WITH_CHORDS,
    LADDER,
    BRAIDED_RING;

    int[] targets(int vertex, int size, Random random) {
      return switch (this) {
        case TRIANGLES ->
            new int[] {vertex + 1, vertex % 2 == 0 || vertex == size - 1 ? vertex - 2 : -1};
        case CYCLES_THAT_SHARE_EDGES -> new int[] {vertex + 1, vertex - 4};
        case TWO_WAY_PATH_WITH_CHORDS ->
            new int[] {vertex + 1, vertex - 1, vertex + random.nextInt(-5, 6)};
        case LADDER -> new int[] {vertex % 2 == 0 ? vertex + 2 : vertex - 2, vertex ^ 1};
        case BRAIDED_RING ->
            new int[] {(vertex + 20) % size, (vertex / 20 * 20 + 20 + random.nextInt(20)) % size};
      };
    }

    Graph build(int size, IntFunction<String> id, Engine engine) {
      Random random = new Random(3);
      GraphBuilder builder = Graph.builder();
      for (int vertex = 0; vertex < size; vertex++) {
        for (int target : targets(vertex, size, random)) {
          if (target >= 0 && target < size) {
            builder.addEdge(id.apply(vertex), id.apply(target));
          }
        }
      }
      return builder.build(engine);
    }
  }

  /** In order, reversed, as text, which puts 10 before 2, and shuffled. */
  private static List<IntFunction<String>> ids(int size) {
    int[] shuffled = EdgeList.shuffled(size, new Random(5));
    return List.of(v -> "" + v, v -> "" + (size - v), v -> "v" + v, v -> "" + shuffled[v]);
  }

  private static Flowgraph arcs(Graph graph) {
    Flowgraph arcs = new Flowgraph();
    arcs.reset(graph.vertexCount(), (int) graph.edgeCount());
    graph.forEachEdge(
        (source, target, weight) -> {
          arcs.add(source, target, arcs.arcCount);
          return true;
        });
    return arcs;
  }

  /** Removes each edge in turn whose ends a search joins without it. */
  private static BitSet neededBySearching(Flowgraph arcs) {
    BitSet kept = new BitSet();
    kept.set(0, arcs.arcCount);
    for (int edge = 0; edge < arcs.arcCount; edge++) {
      kept.clear(edge);
      EdgeList rest = new EdgeList(arcs.vertexCount, true);
      kept.stream().forEach(arc -> rest.add(arcs.tails[arc], arcs.heads[arc]));
      kept.set(edge, rest.hops(arcs.tails[edge])[arcs.heads[edge]] < 0);
    }
    return kept;
  }

  @ParameterizedTest
  @EnumSource
  void halvingKeepsTheEdgesThatASearchForEachDoes(Shape shape) {
    ReverseDelete deletion = new ReverseDelete(engine);
    for (IntFunction<String> id : ids(160)) {
      Graph graph = shape.build(160, id, engine);
      Flowgraph arcs = arcs(graph);
      assertThat(deletion.needed(arcs)).isEqualTo(neededBySearching(arcs));
      Samples.verified(TransitiveReduction.defaults(), graph, engine);
    }
  }

  @ParameterizedTest
  @EnumSource
  void halvingReadsEachArcAFewTimesForEachHalving(Shape shape) {
    for (IntFunction<String> id : ids(8000)) {
      Flowgraph arcs = arcs(shape.build(8000, id, engine));
      ReverseDelete deletion = new ReverseDelete(engine);
      deletion.needed(arcs);
      assertThat(deletion.arcsRead() / arcs.arcCount).isLessThan(200);
    }
  }

  /** Users keep these tables, so the order in which edges are tried must not change. */
  @Test
  void aReductionKeepsTheEdgesThatItAlwaysHas() {
    Graph graph = Shape.TWO_WAY_PATH_WITH_CHORDS.build(20, ids(20).get(3), engine);
    assertThat(Samples.edges(TransitiveReduction.defaults().run(graph, engine)))
        .isEqualTo(
            "0 10 / 0 13 / 0 15 / 1 16 / 2 18 / 3 7 / 3 17 / 4 2 / 4 11 / 5 6 / 6 1 / 7 3 / 8 3 / 9 0 / 10 0 / 11 16 / 12 8 / 13 14 / 14 9 / 15 0 / 15 4 / 16 15 / 17 5 / 18 19 / 19 12");
  }

  @Test
  void cyclesRoundARingAreProvedByOlderLabels() {
    Graph graph = Shape.BRAIDED_RING.build(60_000, ids(60_000).get(0), engine);
    Adjacency out = graph.out().deduplicated(WeightMerge.MIN, engine);
    Adjacency in = out.transposed(engine);
    VertexLine line = new VertexLine(new GreedyOrder(out, in).order(engine), engine);
    OrderRepair repair = new OrderRepair(out, in, line, engine);
    repair.run();
    assertThat(repair.labellings).isBetween(1, 3);
  }

  /**
   * Leaves that meet at once, above a long handle, and half of which lead into a long blind alley.
   */
  @Test
  void sourcesAreSweptOnlyAsFarAsTheyMeet() {
    int length = 20_000;
    GraphBuilder broom = Graph.builder();
    for (int i = 1; i < length; i++) {
      broom.addEdge(i, i - 1).addEdge(length + i, length + i - 1);
    }
    int[] leaves = IntStream.range(2 * length, 3 * length).toArray();
    for (int leaf : leaves) {
      broom.addEdge(leaf, length - 1).addEdge(leaf, leaf % 2 == 0 ? 2 * length - 1 : length - 2);
    }
    Graph graph = broom.build(engine);
    MeetingSweep sweep = new MeetingSweep(graph.out(), engine);
    assertThat(sweep.meetAll(leaves)).contains(length - 1);
    assertThat(sweep.swept).isLessThan(5 * length);
    assertThat(CommonReach.from(leaves).run(graph, engine).vertices()).containsExactly(length - 1);
  }

  @Test
  void manySourcesHaveInCommonWhatASearchFromEachFinds() {
    int nonEmpty = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int[] ids = EdgeList.shuffled(1500, random);
      EdgeList history = new EdgeList(ids.length, true);
      for (int young = 1; young < ids.length; young++) {
        for (int parents = 1 + random.nextInt(2); parents > 0; parents--) {
          int step = 1 + random.nextInt(2 + 3 * seed);
          history.add(ids[young], ids[Math.max(0, young - step)]);
          if (seed % 2 == 0 && random.nextInt(20) == 0) {
            history.add(ids[Math.max(0, young - step)], ids[young]);
          }
        }
      }
      history.add(ids[0], ids[0]);
      Graph graph = history.build(seed % 3 == 0, engine);
      int[] sources = random.ints(25 + 5 * seed, 700, ids.length).map(i -> ids[i]).toArray();
      Samples.verified(CommonReach.from(sources), graph, engine);
      int common = Samples.verified(CommonReach.from(sources).all(true), graph, engine).size();
      nonEmpty += common > 1 ? 1 : 0;
    }
    assertThat(nonEmpty).isGreaterThan(20);
  }
}
