package io.graphws.graphs;

/** Merges two sets of rows, in which equal arcs pair off. */
record RowUnion(Adjacency first, Adjacency second) implements ArcSource {
  @Override
  public void emit(int vertex, ArcSink sink) {
    ArcPage left = first.page(vertex);
    ArcPage right = second.page(vertex);
    int i = first.start(vertex);
    int j = second.start(vertex);
    int leftEnd = first.end(vertex);
    int rightEnd = second.end(vertex);
    while (i < leftEnd || j < rightEnd) {
      int order = i == leftEnd ? 1 : j == rightEnd ? -1 : left.target(i) - right.target(j);
      order = order != 0 ? order : Double.compare(left.weight(i), right.weight(j));
      if (order <= 0) {
        sink.add(vertex, left.target(i), left.weight(i));
      } else {
        sink.add(vertex, right.target(j), right.weight(j));
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
  }
}
