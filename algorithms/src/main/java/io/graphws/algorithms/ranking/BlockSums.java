package io.graphws.algorithms.ranking;

import static java.util.Objects.requireNonNull;

import io.graphws.engine.Engine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Several sums in one pass. They go by fixed blocks, so rounding is the same for any schedule. */
final class BlockSums {
  private BlockSums() {}

  interface Pass<S> {
    S run(int from, int until);
  }

  /** There must be a vertex. */
  static <S> S of(int vertices, int block, Pass<S> pass, BinaryOperator<S> plus, Engine engine) {
    List<@Nullable S> sums = new ArrayList<>(Collections.nCopies((vertices - 1) / block + 1, null));
    engine
        .range(0, vertices)
        .forEachBlock(block, (from, until) -> sums.set(from / block, pass.run(from, until)));
    S total = requireNonNull(sums.get(0));
    for (S sum : sums.subList(1, sums.size())) {
      total = plus.apply(total, requireNonNull(sum));
    }
    return total;
  }
}
