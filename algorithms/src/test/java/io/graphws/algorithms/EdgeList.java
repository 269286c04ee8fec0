package io.graphws.algorithms;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.TinyPages;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;

/** A graph in plain lists, with textbook searches that share no code with the product. */
public final class EdgeList {
  private final boolean directed;
  private final List<Arc> edges = new ArrayList<>();
  private final List<List<Arc>> rows = new ArrayList<>();

  private record Arc(int source, int target, double weight) {}

  private record Label(int vertex, double distance) {}

  public EdgeList(int vertices, boolean directed) {
    this.directed = directed;
    IntStream.range(0, vertices).forEach(vertex -> rows.add(new ArrayList<>()));
  }

  /** Returns the numbers below {@code count} in a random order. */
  public static int[] shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  public void add(int source, int target) {
    add(source, target, 1);
  }

  public void add(int source, int target, double weight) {
    Arc edge = new Arc(source, target, weight);
    edges.add(edge);
    rows.get(source).add(edge);
    if (!directed) {
      rows.get(target).add(new Arc(target, source, weight));
    }
  }

  /** Counts repeated arcs each time, and an undirected self-loop twice. */
  public int degree(int vertex) {
    return rows.get(vertex).size();
  }

  /** Returns each vertex's distinct neighbours, sorted and without itself. */
  public int[][] neighbors() {
    return rows.stream()
        .map(row -> row.stream().filter(arc -> arc.target != arc.source).mapToInt(Arc::target))
        .map(targets -> targets.distinct().sorted().toArray())
        .toArray(int[][]::new);
  }

  public Graph build(boolean tinyPages, Engine engine) {
    GraphBuilder builder = (tinyPages ? TinyPages.builder() : Graph.builder()).directed(directed);
    IntStream.range(0, rows.size()).forEach(builder::addVertex);
    edges.forEach(edge -> builder.addEdge(edge.source, edge.target, edge.weight));
    return builder.build(engine);
  }

  public double[] dijkstra(int source) {
    double[] distances = new double[rows.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    Queue<Label> heap = new PriorityQueue<>(Comparator.comparingDouble(Label::distance));
    for (Label next = new Label(source, 0); next != null; next = heap.poll()) {
      if (next.distance > distances[next.vertex]) {
        continue;
      }
      for (Arc arc : rows.get(next.vertex)) {
        if (next.distance + arc.weight < distances[arc.target]) {
          distances[arc.target] = next.distance + arc.weight;
          heap.add(new Label(arc.target, distances[arc.target]));
        }
      }
    }
    return distances;
  }

  /** Returns each vertex's hops from the source, or −1. */
  public int[] hops(int source) {
    int[] hops = new int[rows.size()];
    Arrays.fill(hops, -1);
    hops[source] = 0;
    for (Queue<Integer> queue = new ArrayDeque<>(List.of(source)); !queue.isEmpty(); ) {
      for (Arc arc : rows.get(queue.remove())) {
        if (hops[arc.target] < 0) {
          hops[arc.target] = hops[arc.source] + 1;
          queue.add(arc.target);
        }
      }
    }
    return hops;
  }
}
