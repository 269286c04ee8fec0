package io.graphws.engine;

/** What a worker can tell, without synchronising, about whether others want its work. */
interface Demand {
  boolean workersIdle();

  /** The tasks that wait in this worker's queue. */
  int queued();

  /** The tasks stolen from this worker so far. */
  long stolen();
}
