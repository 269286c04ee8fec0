package io.graphws.algorithms.paths;

import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.Verifying;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;

/** Finds the distances again with Dijkstra's algorithm. */
final class DistanceVerifier {
  private record Entry(double distance, int vertex) {}

  private DistanceVerifier() {}

  static Verified verify(Graph graph, int source, IntToDoubleFunction claimed, Engine engine) {
    Adjacency out = graph.out();
    double[] distances = new double[graph.vertexCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    PriorityQueue<Entry> queue = new PriorityQueue<>(Comparator.comparingDouble(Entry::distance));
    for (Entry next = new Entry(0, source); next != null; next = queue.poll()) {
      engine.checkCancelled();
      int vertex = next.vertex();
      for (int arc = out.start(vertex);
          arc < out.end(vertex) && next.distance() == distances[vertex];
          arc++) {
        int target = out.page(vertex).target(arc);
        double distance = next.distance() + out.page(vertex).weight(arc);
        if (distance < distances[target]) {
          distances[target] = distance;
          queue.add(new Entry(distance, target));
        }
      }
    }
    Verifying.compare(graph, "distance", vertex -> distances[vertex], claimed, 0);
    return Verified.FULLY;
  }
}
