package io.graphws.datasets;

import io.graphws.engine.Engine;

/** A path. */
record Chain(int vertices) implements Family {
  @Override
  public Drawing prepare(long seed, Engine engine) {
    return new Drawing(
        Math.max(0, vertices - 1), (item, edges) -> edges.add((int) item, (int) item + 1));
  }
}
