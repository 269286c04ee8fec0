package io.graphws.engine;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** One async/finish computation: its places, and the root task that its owner runs. */
final class SpawnJob extends Job {
  final Spawning spawning;
  final AtomicLong mailStamps = new AtomicLong();

  private final Place[] groups;
  private final LongTask root;
  private final long argument;
  private long result;
  private volatile boolean done;

  SpawnJob(Engine engine, Spawning spawning, LongTask root, long argument) {
    super(engine, true);
    this.spawning = spawning;
    this.root = root;
    this.argument = argument;
    this.groups = new Place[places];
    for (int index = 0; index < places; index++) {
      groups[index] = new Place(index, engine.pool.newSleepers());
    }
    for (Worker worker : engine.pool.workers) {
      groups[placeOf(worker)].idle.incrementAndGet();
    }
  }

  @Override
  void work(Worker self) {
    Place place = groups[placeOf(self)];
    place.idle.decrementAndGet();
    Spawner spawner = new Spawner(this, self, place);
    if (self == owner) {
      spawner.finish(inside -> result = root.compute(inside, argument));
      done = true;
      wakeAll();
    } else {
      spawner.runner.serve();
    }
  }

  Place place(int index) {
    Objects.checkIndex(index, engine.places());
    return groups[index % places];
  }

  boolean isDone() {
    return done;
  }

  @Override
  void wakeAll() {
    for (Place place : groups) {
      place.sleepers.wakeAll();
    }
  }

  long result() {
    return result;
  }
}
