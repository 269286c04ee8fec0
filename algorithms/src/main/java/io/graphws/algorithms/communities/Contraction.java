package io.graphws.algorithms.communities;

import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** One worker's part in making each group of a network's vertices one vertex. */
final class Contraction {
  private final Links links;
  private final int[] groups;

  /** The vertices by group, and where each group starts among them. */
  private final int[] members;

  private final int[] starts;
  private final Links merged;
  private final NeighborWeights sums;
  private final Prefetcher prefetcher;
  private int[] targets = {};
  private double[] weights = {};

  private Contraction(Links links, int[] groups, int[] members, int[] starts, Links merged) {
    this.links = links;
    this.groups = groups;
    this.members = members;
    this.starts = starts;
    this.merged = merged;
    this.sums = new NeighborWeights(starts.length - 1);
    this.prefetcher = new Prefetcher(links);
  }

  /** Returns the arcs between groups, which are numbered below {@code count}, merged by sum. */
  static Links of(Links links, int[] groups, int count, Engine engine) {
    int[] starts = new int[count + 1];
    for (int group : groups) {
      starts[group]++;
    }
    for (int group = 0; group < count; group++) {
      starts[group + 1] += starts[group];
    }
    int[] members = new int[groups.length];
    for (int vertex = groups.length - 1; vertex >= 0; vertex--) {
      members[--starts[groups[vertex]]] = vertex;
    }
    Links merged = new Links(count);
    PerWorker<Contraction> workers =
        engine.perWorker(() -> new Contraction(links, groups, members, starts, merged));
    engine.range(0, merged.blockCount()).forEachIndex(block -> workers.get().merge(block));
    return merged;
  }

  private void merge(int block) {
    int until = merged.firstOf(block + 1);
    int size = 0;
    int fetched = 0;
    for (int group = merged.firstOf(block); group < until; group++) {
      if (starts[group] >= fetched) {
        int count = Math.min(Prefetcher.BATCH, starts[until] - starts[group]);
        prefetcher.list(members, starts[group], count);
        prefetcher.touch(groups);
        fetched = starts[group] + count;
      }
      tally(group);
      if (targets.length - size < sums.size()) {
        targets = IntArrays.grow(targets, Math.addExact(size, sums.size()), size);
        weights = DoubleArrays.grow(weights, targets.length, size);
      }
      size = append(group, size);
      merged.endRow(group, size);
    }
    merged.fill(block, Arrays.copyOf(targets, size), Arrays.copyOf(weights, size));
  }

  /** Adds the sums as a group's row, without its inner edges, and returns where that ends. */
  private int append(int group, int start) {
    int end = start;
    for (int i = 0; i < sums.size(); i++) {
      int other = sums.group(i);
      targets[end] = other;
      weights[end] = sums.weight(i);
      end += other == group ? 0 : 1;
    }
    return end;
  }

  private void tally(int group) {
    long degree = 0;
    for (int at = starts[group]; at < starts[group + 1]; at++) {
      degree += links.degree(members[at]);
    }
    sums.restart(degree);
    for (int at = starts[group]; at < starts[group + 1]; at++) {
      sums.addRow(links, members[at], groups);
    }
  }
}
