package io.graphws.bench;

import io.graphws.engine.StealIterator;
import io.graphws.engine.StealIterators;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.RecursiveTask;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The iterator paper's folds: the sum of an array, a flat hash table and a balanced tree. */
public class IteratorBenchmark extends Defaults {
  private static final int SIZE = 1 << 20;

  /** The JDK's tasks divide the tree into 2 to this power parts. */
  private static final int FORKED_LEVELS = 6;

  /** Where the elements are. */
  public enum Structure {
    ARRAY,
    HASH_TABLE,
    TREE
  }

  private record Node(int value, @Nullable Node left, @Nullable Node right) {}

  @Param public Structure structure;

  /** The work for each element. The paper's is the least possible. */
  @Param({"0", "50"})
  public int steps;

  private @Nullable Node[] slots = {};
  private @Nullable Node root;

  @Setup
  public void build() {
    if (structure == Structure.TREE) {
      root = balanced(0, SIZE);
    } else {
      Random random = new Random(1);
      boolean halfFull = structure == Structure.HASH_TABLE;
      slots = new Node[halfFull ? 2 * SIZE : SIZE];
      Arrays.setAll(slots, i -> halfFull && random.nextBoolean() ? null : new Node(i, null, null));
    }
    expected = fold();
  }

  @Benchmark
  public long sequential() {
    return checked(fold());
  }

  @Benchmark
  public long stealIterator() {
    return checked(two.loop(iterator()).reduce(() -> 0L, this::addBatch, Long::sum));
  }

  /** A parallel stream over the slots, or fork/join tasks over the tree. */
  @Benchmark
  public long jdk() {
    return checked(
        root != null
            ? new Fold(root, FORKED_LEVELS).invoke()
            : Arrays.stream(slots).parallel().filter(Objects::nonNull).mapToLong(this::term).sum());
  }

  private StealIterator<Iterator<Node>> iterator() {
    return switch (structure) {
      case ARRAY -> StealIterators.ofArray(slots);
      case HASH_TABLE -> StealIterators.ofHashTable(slots, SIZE);
      case TREE -> StealIterators.ofBinaryTree(root, SIZE, Node::left, Node::right);
    };
  }

  private long term(Node node) {
    return spin(steps, node.value());
  }

  private long addBatch(long before, Iterator<Node> batch) {
    long sum = before;
    while (batch.hasNext()) {
      sum += term(batch.next());
    }
    return sum;
  }

  private long fold() {
    long sum = fold(root);
    for (Node node : slots) {
      sum += node == null ? 0 : term(node);
    }
    return sum;
  }

  private long fold(@Nullable Node node) {
    return node == null ? 0 : fold(node.left()) + term(node) + fold(node.right());
  }

  private static @Nullable Node balanced(int from, int until) {
    int middle = (from + until) >>> 1;
    return from == until
        ? null
        : new Node(middle, balanced(from, middle), balanced(middle + 1, until));
  }

  private final class Fold extends RecursiveTask<Long> {
    private final @Nullable Node node;
    private final int levels;

    Fold(@Nullable Node node, int levels) {
      this.node = node;
      this.levels = levels;
    }

    @Override
    protected Long compute() {
      if (node == null || levels == 0) {
        return fold(node);
      }
      Fold right = new Fold(node.right(), levels - 1);
      right.fork();
      return new Fold(node.left(), levels - 1).compute() + term(node) + right.join();
    }
  }
}
