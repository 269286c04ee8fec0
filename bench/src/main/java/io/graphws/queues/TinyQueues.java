package io.graphws.queues;

/** Gives the stress tests queues that grow, and use up their tag, within a few puts. */
public final class TinyQueues {
  private TinyQueues() {}

  public static TaskQueue create(QueueStrategy strategy) {
    return strategy.newQueue(2, 1);
  }
}
