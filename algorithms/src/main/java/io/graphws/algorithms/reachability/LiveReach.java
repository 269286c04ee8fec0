package io.graphws.algorithms.reachability;

import io.graphws.algorithms.reachability.live.Draft;
import io.graphws.algorithms.reachability.live.Version;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Answers whether one vertex reaches another, exactly, in a graph that keeps changing.
 *
 * <pre>{@code
 * LiveReach live = LiveReach.of(graph, engine);
 * live.addEdge("app", "cache");
 * live.update(batch -> {
 *   batch.removeEdge("app", "log");
 *   batch.addEdge("cache", "log");
 * });
 * live.reaches("app", "log");
 * }</pre>
 *
 * <p>It is thread-safe. Queries never wait, and see each batch of updates whole or not at all.
 * Updates take turns. Most mend the labels of a few vertices, but one may take linear time, and now
 * and then one first builds the labels afresh. If queries have grown slow and no update comes, a
 * daemon thread does that. If the heap has no room for new labels, the old ones stay in use.
 */
public final class LiveReach implements GraphUpdates {
  private final Engine engine;
  private final ReentrantLock writer = new ReentrantLock();
  private volatile Version newest;

  /** Set while a query's request for a rebuild is unmet, so that there is one thread at most. */
  private final AtomicBoolean rebuildRequested = new AtomicBoolean();

  private LiveReach(Graph graph, Engine engine) {
    this.engine = engine.withoutCancellation();
    this.newest = index(graph, engine);
  }

  /**
   * Indexes a graph, which itself never changes. The engine's tokens stop only this call. Updates
   * use the engine, and throw {@link CancellationException} once it is closed; queries go on
   * working.
   */
  public static LiveReach of(Graph graph, Engine engine) {
    return new LiveReach(graph, engine);
  }

  private static Version index(Graph graph, Engine engine) {
    return new Version(graph, new FreshLabelling(graph, engine), engine);
  }

  @Override
  public boolean reaches(String source, String target) {
    Version version = newest;
    boolean reaches = version.reaches(source, target);
    if (version.isWorn()
        && !rebuildRequested.get()
        && rebuildRequested.compareAndSet(false, true)) {
      startRebuild();
    }
    return reaches;
  }

  private void startRebuild() {
    try {
      Thread thread = new Thread(this::rebuildForQueries, "graphws-reindex");
      thread.setDaemon(true);
      thread.start();
    } catch (OutOfMemoryError noThread) {
      // The query has its answer, and the next update will rebuild.
    }
  }

  /** Returns the ids along a shortest path, both ends included, or none if there is no path. */
  public List<String> pathIds(String source, String target) {
    return newest.path(source, target);
  }

  /** Returns the graph as it now stands, for any algorithm. After a change, that takes a copy. */
  public Graph toGraph() {
    return newest.toGraph(engine);
  }

  /**
   * Makes several changes as one. If {@code changes} throws, none is made. It must make them
   * through the batch that it is given, before it returns.
   */
  public void update(Consumer<GraphUpdates> changes) {
    update(changes, engine);
  }

  /** As {@link #update(Consumer)}, on a view whose token can stop this one batch. */
  public void update(Consumer<GraphUpdates> changes, Engine view) {
    apply(
        batch -> {
          changes.accept(batch);
          return true;
        },
        view);
  }

  @Override
  public void addVertex(String id) {
    update(batch -> batch.addVertex(id));
  }

  @Override
  public void addEdge(String source, String target) {
    update(batch -> batch.addEdge(source, target));
  }

  @Override
  public void addEdge(String source, String target, double weight) {
    update(batch -> batch.addEdge(source, target, weight));
  }

  @Override
  public Optional<List<String>> addEdgeUnlessCycle(String source, String target) {
    return apply(batch -> batch.addEdgeUnlessCycle(source, target), engine);
  }

  @Override
  public boolean removeEdge(String source, String target) {
    return apply(batch -> batch.removeEdge(source, target), engine);
  }

  private <T> T apply(Function<GraphUpdates, T> changes, Engine view) {
    if (writer.isHeldByCurrentThread()) {
      throw new IllegalStateException("inside update, make changes through the batch");
    }
    awaitTurn(view);
    try {
      rebuildIfWorn(view);
      Draft draft = new Draft(newest, view);
      try {
        T result = changes.apply(draft);
        newest = draft.finish();
        return result;
      } finally {
        draft.close();
      }
    } finally {
      writer.unlock();
    }
  }

  private void awaitTurn(Engine view) {
    try {
      do {
        view.checkCancelled();
      } while (!writer.tryLock(10, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private void rebuildForQueries() {
    writer.lock();
    try {
      rebuildIfWorn(engine);
    } catch (CancellationException closed) {
      // The old labels still give right answers.
    } finally {
      writer.unlock();
    }
  }

  /** A rebuild that fails is put off, or it would fail every later update in the same way. */
  private void rebuildIfWorn(Engine view) {
    Version worn = newest;
    try {
      if (worn.isWorn()) {
        newest = index(worn.toGraph(view), view);
      }
    } catch (OutOfMemoryError noRoom) {
      worn.postponeRebuild();
    } catch (RuntimeException e) {
      worn.postponeRebuild();
      throw e;
    } finally {
      rebuildRequested.set(false);
    }
  }
}
