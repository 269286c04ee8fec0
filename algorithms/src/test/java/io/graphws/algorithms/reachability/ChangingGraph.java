package io.graphws.algorithms.reachability;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A graph in plain lists that takes random updates, and is searched from scratch. */
public final class ChangingGraph {
  public enum Shape {
    /** Edges lead a little way back, so paths are long and there is no cycle. */
    HISTORY,
    /** The same, but for an edge now and then that closes a long cycle. */
    LOOPS,
    RANDOM,
    UNDIRECTED,
    /** Every edge is at one of two vertices, so their rows are long. */
    HUBS
  }

  private final Shape shape;
  private final Random random;
  private final List<List<Integer>> rows = new ArrayList<>();
  private final List<List<Integer>> edges = new ArrayList<>();

  public ChangingGraph(Shape shape, int vertices, Random random) {
    this.shape = shape;
    this.random = random;
    IntStream.range(0, vertices).forEach(vertex -> rows.add(new ArrayList<>()));
    int count = shape == Shape.UNDIRECTED ? vertices * 3 / 4 : vertices * 2;
    IntStream.range(0, count).forEach(edge -> add(source()));
  }

  /** Ids sort differently from the numbers here, and a rebuild numbers them anew. */
  public static String id(int vertex) {
    return "v" + vertex;
  }

  public int vertices() {
    return rows.size();
  }

  public Graph build(Engine engine) {
    GraphBuilder builder = Graph.builder().directed(shape != Shape.UNDIRECTED);
    IntStream.range(0, rows.size()).forEach(vertex -> builder.addVertex(id(vertex)));
    edges.forEach(edge -> builder.addEdge(id(edge.get(0)), id(edge.get(1))));
    return builder.build(engine);
  }

  private int source() {
    return random.nextInt(shape == Shape.HUBS && random.nextBoolean() ? 2 : rows.size());
  }

  private int add(int source) {
    boolean near = shape == Shape.HISTORY || (shape == Shape.LOOPS && random.nextInt(60) > 0);
    int target = near ? Math.max(0, source - 1 - random.nextInt(5)) : random.nextInt(rows.size());
    if (shape == Shape.HUBS && source > 1) {
      target = random.nextInt(2);
    }
    edges.add(List.of(source, target));
    rows.get(source).add(target);
    if (shape == Shape.UNDIRECTED) {
      rows.get(target).add(source);
    }
    return target;
  }

  /** Makes one random update, here and there. */
  public void change(GraphUpdates there) {
    int roll = random.nextInt(100);
    if (roll < 46 && !edges.isEmpty()) {
      List<Integer> edge = edges.get(random.nextInt(edges.size()));
      Integer source = edge.get(0);
      Integer target = edge.get(1);
      edges.removeIf(edge::equals);
      rows.get(source).removeIf(target::equals);
      if (shape == Shape.UNDIRECTED) {
        edges.removeIf(List.of(target, source)::equals);
        rows.get(target).removeIf(source::equals);
      }
      assertThat(there.removeEdge(id(source), id(target))).isTrue();
      return;
    }
    if (roll >= 98) {
      rows.add(new ArrayList<>());
      there.addVertex(id(rows.size() - 1));
    }
    int source = roll >= 98 ? rows.size() - 1 : source();
    there.addEdge(id(source), id(add(source)));
  }

  /** Returns the fewest edges, one or more, from the source to each vertex, or 0. */
  public int[] hops(int source) {
    int[] hops = new int[rows.size()];
    Queue<Integer> queue = new ArrayDeque<>(List.of(source));
    for (boolean first = true; !queue.isEmpty(); first = false) {
      int vertex = queue.remove();
      int depth = first ? 0 : hops[vertex];
      for (int next : rows.get(vertex)) {
        if (hops[next] == 0) {
          hops[next] = depth + 1;
          queue.add(next);
        }
      }
    }
    return hops;
  }

  public boolean hasEdge(String source, String target) {
    return rows.get(Integer.parseInt(source.substring(1)))
        .contains(Integer.parseInt(target.substring(1)));
  }

  /** Checks the answers for one random source and every target. */
  public void check(BiPredicate<String, String> reaches) {
    int source = random.nextInt(rows.size());
    int[] hops = hops(source);
    for (int target = 0; target < hops.length; target++) {
      if (reaches.test(id(source), id(target)) != hops[target] > 0) {
        throw new AssertionError(source + " is " + hops[target] + " hops from " + target);
      }
    }
  }
}
