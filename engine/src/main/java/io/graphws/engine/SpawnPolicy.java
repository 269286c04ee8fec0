package io.graphws.engine;

import java.util.Locale;

/** Whether a worker runs a spawned task itself, or leaves it for others and carries on. */
public enum SpawnPolicy {
  /** Help-first while other workers want tasks, and work-first otherwise. The default. */
  ADAPTIVE,
  /** Runs the child at once, unless the stack is at its bound. Cheapest when steals are rare. */
  WORK_FIRST,
  /** Queues the child. Spreads a flat loop of tasks fastest. */
  HELP_FIRST;

  /** Returns the name that the command line uses, such as {@code work-first}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
