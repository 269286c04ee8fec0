package io.graphws.engine.spawn;

import io.graphws.engine.pool.Job;
import io.graphws.engine.pool.JobContext;
import io.graphws.engine.pool.Pool;
import io.graphws.engine.pool.Worker;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One async/finish computation: its places, and a {@link TaskRunner} for each worker that joins.
 */
public final class SpawnJob extends Job {
  final AtomicLong mailStamps = new AtomicLong();

  private final Place[] groups;
  private final int poolPlaces;
  private final Consumer<TaskRunner> asOwner;
  private final Consumer<TaskRunner> asHelper;

  /** Each element is used by that worker alone. */
  private final @Nullable TaskRunner[] runners;

  /** Whether workers count as idle before they arrive. */
  private final boolean expectsAll;

  private volatile boolean done;

  /**
   * Prepares a computation.
   *
   * @param asOwner runs the root task, and waits for all that it spawns
   * @param asHelper goes on to {@link TaskRunner#serve}
   */
  public SpawnJob(JobContext context, Consumer<TaskRunner> asOwner, Consumer<TaskRunner> asHelper) {
    super(context, true);
    Pool pool = context.pool;
    this.poolPlaces = pool.places();
    this.asOwner = asOwner;
    this.asHelper = asHelper;
    this.groups = new Place[places];
    for (int index = 0; index < places; index++) {
      groups[index] = new Place(index, pool.newSleepers());
    }
    this.runners = new TaskRunner[pool.threads()];
    // Helpers that other callers have may be long in coming, and tasks offered to them a waste.
    this.expectsAll = isNested() ? !pool.isShared() : !pool.isBusy();
    for (int index = 0; expectsAll && index < pool.threads(); index++) {
      groups[placeOf(pool.worker(index))].idle.incrementAndGet();
    }
  }

  @Override
  protected void work(Worker self) {
    TaskRunner runner = runners[self.index];
    if (runner == null) {
      runner = new TaskRunner(this, self, groups[placeOf(self)], expectsAll);
      runners[self.index] = runner;
    }
    if (self == owner) {
      runner.setIdle(false);
      asOwner.accept(runner);
      done = true;
      wakeAll();
    } else {
      asHelper.accept(runner);
    }
  }

  /** Returns the place with an index of the pool's. A nested job has one place for all indices. */
  public Place place(int index) {
    Objects.checkIndex(index, poolPlaces);
    return groups[index % places];
  }

  @Override
  protected boolean isFinished() {
    return done;
  }

  /** Tasks are queued only while some worker is idle, so one idle worker is of use, but no more. */
  @Override
  protected boolean hasWorkFor(Worker helper) {
    Place place = groups[placeOf(helper)];
    TaskRunner runner = runners[helper.index];
    int othersIdle = place.idle.get() - (runner != null && runner.isIdle() ? 1 : 0);
    return othersIdle <= 0 || place.hasTask();
  }

  @Override
  protected boolean keepsHelpers() {
    return places > 1;
  }

  @Override
  protected void wakeAll() {
    for (Place place : groups) {
      place.sleepers.wakeAll();
    }
  }
}
