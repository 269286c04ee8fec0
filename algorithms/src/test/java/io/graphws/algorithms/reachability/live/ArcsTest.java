package io.graphws.algorithms.reachability.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArcsTest {
  private record Arc(int target, double weight) {}

  private static List<Arc> list(Arcs arcs) {
    Row row = arcs.row();
    return IntStream.range(0, row.size)
        .mapToObj(i -> new Arc(row.target(i), row.weight(i)))
        .toList();
  }

  /** Few targets make long stretches of parallel arcs. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 300, Integer.MAX_VALUE})
  void agreeWithAListAndLeaveEarlierVersionsAsTheyWere(int targets) {
    Random random = new Random(targets);
    List<Arc> plain = new ArrayList<>();
    List<List<Arc>> expected = new ArrayList<>();
    List<Arcs> versions = new ArrayList<>();
    Arcs arcs = Run.EMPTY;
    for (int step = 0; step < 900; step++) {
      int target = random.nextInt(targets);
      if (step > 600 || random.nextInt(100) == 0) {
        int removed =
            step % 5 == 0 || plain.isEmpty() ? target : plain.get(target % plain.size()).target;
        plain.removeIf(arc -> arc.target == removed);
        arcs = arcs.minus(removed);
      } else {
        arcs.plus(random.nextInt(targets), 7); // a draft that is dropped
        double weight = random.nextInt(40) == 0 ? step : 1;
        plain.add(new Arc(target, weight));
        arcs = arcs.plus(target, weight);
      }
      plain.sort(Comparator.comparingInt(Arc::target));
      expected.add(List.copyOf(plain));
      versions.add(arcs);
    }
    assertThat(versions.stream().map(ArcsTest::list).toList()).isEqualTo(expected);
  }
}
