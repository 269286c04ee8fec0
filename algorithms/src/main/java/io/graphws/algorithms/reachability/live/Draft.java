package io.graphws.algorithms.reachability.live;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.algorithms.reachability.GraphUpdates;
import io.graphws.engine.Engine;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The next {@link Version}, as one batch of updates makes it. Dropping it undoes them all. */
public final class Draft implements GraphUpdates {
  /** A removal earns one step for this many vertices and arcs. What it doesn't spend is saved. */
  private static final int SIZE_PER_CREDIT = 64;

  private final Version version;
  private final Effort effort;
  private final boolean directed;

  /** False once the batch has ended, and if an update has failed half done. */
  private boolean usable = true;

  public Draft(Version newest, Engine engine) {
    this.version = new Version(newest);
    this.effort = new Effort(engine);
    this.directed = newest.generation.graph.isDirected();
  }

  /** Returns the version that the updates have made. */
  public Version finish() {
    requireUsable();
    return version;
  }

  /** Returns the vertices and arcs that mending the labels has looked at. */
  public long steps() {
    return effort.steps();
  }

  /** Refuses any more updates. */
  public void close() {
    usable = false;
  }

  private void requireUsable() {
    if (!usable) {
      throw new IllegalStateException("this batch has ended, or an update in it has failed");
    }
  }

  private boolean change(BooleanSupplier update) {
    requireUsable();
    usable = false;
    boolean changed = update.getAsBoolean();
    version.changes += changed ? 1 : 0;
    usable = true;
    return changed;
  }

  @Override
  public boolean reaches(String source, String target) {
    requireUsable();
    return version.reaches(source, target);
  }

  @Override
  public void addVertex(String id) {
    Names.check(id);
    change(() -> version.names.count() == version.names.findOrAdd(id));
  }

  @Override
  public void addEdge(String source, String target) {
    add(source, target, 1);
  }

  @Override
  public void addEdge(String source, String target, double weight) {
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException("a weight must be finite, not " + weight);
    }
    add(source, target, weight);
    version.weighted = true;
  }

  private void add(String source, String target, double weight) {
    Names.check(source);
    Names.check(target);
    change(
        () -> {
          int from = version.names.findOrAdd(source);
          int to = version.names.findOrAdd(target);
          addArc(from, to, weight);
          if (!directed && from != to) {
            addArc(to, from, weight);
          }
          return true;
        });
  }

  @Override
  public Optional<List<String>> addEdgeUnlessCycle(String source, String target) {
    requireUsable();
    Names.check(source);
    Names.check(target);
    List<String> back = source.equals(target) ? List.of(source) : wayBack(source, target);
    if (back.isEmpty()) {
      addEdge(source, target);
      return Optional.empty();
    }
    return Optional.of(Stream.concat(Stream.of(source), back.stream()).toList());
  }

  private List<String> wayBack(String tail, String head) {
    return version.path(head, tail);
  }

  @Override
  public boolean removeEdge(String source, String target) {
    int from = version.names.find(source);
    int to = version.names.find(target);
    return change(
        () -> {
          boolean removed = from != Vertices.NONE && to != Vertices.NONE && removeArcs(from, to);
          if (removed && !directed) {
            removeArcs(to, from);
          }
          return removed;
        });
  }

  private void addArc(int source, int target, double weight) {
    version.out.add(source, target, weight);
    version.in.add(target, source, 1);
    RankRepair.afterAdding(source, target, version, effort);
    for (int word = 0; word < 2 * Landmarks.WORDS; word++) {
      new LandmarkRepair(version, word, effort).afterAdding(source, target);
    }
    if (version.fromHub != null && version.toHub != null) {
      version.fromHub.afterAdding(source, target, version.out, effort);
      version.toHub.afterAdding(target, source, version.in, effort);
    }
  }

  private boolean removeArcs(int source, int target) {
    if (!version.out.remove(source, target)) {
      return false;
    }
    version.in.remove(target, source);
    if (source == target) {
      return true;
    }
    removeLandmarks(source, target);
    if (version.fromHub != null && version.toHub != null) {
      version.fromHub.afterRemoving(source, target, version.out, version.in, effort);
      version.toHub.afterRemoving(target, source, version.in, version.out, effort);
    }
    return true;
  }

  private void removeLandmarks(int source, int target) {
    long earned = version.credit + version.generation.size / SIZE_PER_CREDIT;
    long limit = effort.steps() + Math.min(version.maxCredit(), earned);
    for (int word = 0; word < 2 * Landmarks.WORDS && !version.stale; word++) {
      version.stale =
          !new LandmarkRepair(version, word, effort).afterRemoving(source, target, limit);
    }
    version.credit = limit - effort.steps();
  }
}
