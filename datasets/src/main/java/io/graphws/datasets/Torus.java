package io.graphws.datasets;

import io.graphws.engine.Engine;

/** A grid whose sides wrap round. */
record Torus(int rows, int columns) implements Family {
  @Override
  public int vertices() {
    return rows * columns;
  }

  @Override
  public Drawing prepare(long seed, Engine engine) {
    return new Drawing(
        vertices(),
        (item, edges) -> {
          int vertex = (int) item;
          int row = vertex / columns;
          int column = vertex % columns;
          edges.add(vertex, row * columns + (column + 1) % columns);
          edges.add(vertex, (row + 1) % rows * columns + column);
        });
  }
}
