package io.graphws.algorithms.reachability;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.graphws.algorithms.reachability.live.Draft;
import io.graphws.algorithms.reachability.live.Version;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What an update costs, in steps and in bytes, where a row or a path is long. */
class LiveReachGrowthTest {
  private static final int SIZE = 2000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @AutoClose private final Engine engine = Engine.builder().threads(1).build();

  /** For each i, the edges that stay, and last the one that comes or goes, as pairs of ids. */
  enum Shape {
    STAR_OUT(i -> new int[] {0, i}),
    STAR_IN(i -> new int[] {i, 0}),
    STAR_OF_PATHS(i -> new int[] {3 * i + 1, 3 * i, 3 * i, 3 * i + 2, 0, 3 * i}),
    STAR_TO_A_SINK(i -> new int[] {i + 1, 1, 0, i + 1}),
    STAR_FROM_A_SOURCE(i -> new int[] {0, i + 1, i + 1, 1}),
    TWO_STARS(i -> new int[] {0, 2 * i, 2 * i, 0, 1, 2 * i + 1, 2 * i, 1}),
    CHAIN(i -> new int[] {2 * i, 2 * i + 1, 2 * i + 1, 2 * i + 2}),
    CHAIN_BACKWARDS(i -> new int[] {2 * i + 1, 2 * i, 2 * i + 2, 2 * i + 1});

    final IntFunction<int[]> ends;

    Shape(IntFunction<int[]> ends) {
      this.ends = ends;
    }
  }

  private static List<List<Integer>> orders() {
    List<Integer> rising = IntStream.rangeClosed(1, SIZE).boxed().toList();
    return List.of(
        rising,
        rising.stream().sorted(Comparator.reverseOrder()).toList(),
        rising.stream().sorted(Comparator.comparing(i -> Math.abs(i - SIZE / 2))).toList());
  }

  private Version start(Shape shape, boolean directed, boolean whole) {
    GraphBuilder builder = Graph.builder().directed(directed).addVertex(0);
    for (int i = 1; i <= SIZE; i++) {
      int[] ends = shape.ends.apply(i);
      for (int end = 0; end < ends.length - (whole ? 0 : 2); end += 2) {
        builder.addEdge(ends[end], ends[end + 1]);
      }
    }
    Graph graph = builder.build(engine);
    return new Version(graph, new FreshLabelling(graph, engine), engine);
  }

  @ParameterizedTest
  @EnumSource
  void costsLittleForEachEdgeInAnyOrder(Shape shape) {
    for (List<Integer> order : orders()) {
      for (boolean directed : List.of(true, false)) {
        for (boolean adds : List.of(true, false)) {
          Draft draft = new Draft(start(shape, directed, !adds), engine);
          for (int i : order) {
            int[] ends = shape.ends.apply(i);
            String source = Integer.toString(ends[ends.length - 2]);
            String target = Integer.toString(ends[ends.length - 1]);
            if (adds) {
              draft.addEdge(source, target);
            } else {
              draft.removeEdge(source, target);
            }
          }
          // Were each to go over what was built before it, that would be thousands.
          assertThat(draft.steps() / SIZE)
              .as(
                  "steps for each edge from %d; directed: %b; added: %b",
                  order.get(0), directed, adds)
              .isLessThan(400);
        }
      }
    }
  }

  private static long bytesEach(int times, IntConsumer update) {
    update.accept(0); // loads the classes
    long before = THREADS.getCurrentThreadAllocatedBytes();
    IntStream.rangeClosed(1, times).forEach(update);
    return (THREADS.getCurrentThreadAllocatedBytes() - before) / times;
  }

  @Test
  void aTrivialUpdateAllocatesAFewKilobytesInALargeGraph() {
    LiveReach live = LiveReach.of(Generator.path(300_000).generate(engine), engine);
    assertThat(bytesEach(20, i -> live.addEdge("" + 9000 * i, "" + (9000 * i + 2))))
        .isLessThan(6000);
  }

  @ParameterizedTest
  @EnumSource(names = {"STAR_OUT", "STAR_IN"})
  void aChangeToALongRowDoesNotCopyIt(Shape shape) {
    GraphBuilder star = Graph.builder();
    IntStream.rangeClosed(1, 50_000)
        .mapToObj(shape.ends)
        .forEach(ends -> star.addEdge(ends[0], ends[1]));
    LiveReach live = LiveReach.of(star.build(engine), engine);
    IntConsumer removeAndAdd =
        i -> {
          int[] ends = shape.ends.apply(1 + 400 * i);
          assertThat(live.removeEdge("" + ends[0], "" + ends[1])).isTrue();
          live.addEdge("" + ends[0], "" + ends[1]);
        };
    assertThat(bytesEach(100, removeAndAdd)).isLessThan(30_000);
  }
}
