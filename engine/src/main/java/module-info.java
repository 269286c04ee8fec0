/** Work-stealing schedulers: worklists, range loops and async/finish. */
module io.graphws.engine {
  requires transitive io.graphws.queues;

  exports io.graphws.engine;
}
