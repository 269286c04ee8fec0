package io.graphws.engine;

import static java.util.Objects.requireNonNull;

/**
 * A spawn policy and its bounds, after Guo, Zhao, Cavé and Sarkar, <i>SLAW: a Scalable
 * Locality-aware Adaptive Work-stealing Scheduler</i>. Instances are immutable.
 */
public final class Spawning {
  private static final Spawning DEFAULTS = new Spawning(SpawnPolicy.ADAPTIVE, 256, 128, 64);

  final SpawnPolicy policy;
  final int stackBound;
  final int freshBound;
  final int interval;

  private Spawning(SpawnPolicy policy, int stackBound, int freshBound, int interval) {
    this.policy = requireNonNull(policy);
    this.stackBound = Checks.positive("stackBound", stackBound);
    this.freshBound = Checks.positive("freshBound", freshBound);
    this.interval = Checks.positive("interval", interval);
  }

  /** Returns the adaptive policy with S = 256, F = 128 and INT = 64. */
  public static Spawning defaults() {
    return DEFAULTS;
  }

  /** Sets the policy. */
  public Spawning policy(SpawnPolicy newPolicy) {
    return new Spawning(newPolicy, stackBound, freshBound, interval);
  }

  /** Sets S: with this many tasks on its stack a worker queues each child, under any policy. */
  public Spawning stackBound(int tasks) {
    return new Spawning(policy, tasks, freshBound, interval);
  }

  /** Sets F: with this many tasks queued an adaptive worker runs each child, stack permitting. */
  public Spawning freshBound(int tasks) {
    return new Spawning(policy, stackBound, tasks, interval);
  }

  /** Sets INT: the spawns between an adaptive worker's looks at whether it is being stolen from. */
  public Spawning interval(int spawns) {
    return new Spawning(policy, stackBound, freshBound, spawns);
  }
}
