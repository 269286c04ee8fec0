/** Work-stealing queues of primitive {@code int} tasks. */
module io.graphws.queues {
  requires static transitive org.jspecify;

  exports io.graphws.queues;
}
