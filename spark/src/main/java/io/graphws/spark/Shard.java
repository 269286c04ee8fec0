package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.graphws.graphs.Adjacency;
import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * The arcs that leave one partition's keys. Its graph has their targets too, wherever those belong,
 * and lacks a key of its own that only other partitions' arcs have.
 *
 * @param first the first of the graph's vertices that it owns
 * @param until the first after those
 */
@DefaultSerializer(JavaSerializer.class)
record Shard(int partition, Block block, int first, int until) implements Serializable {
  Adjacency out() {
    return block.graph.out();
  }

  int size() {
    return block.graph.vertexCount();
  }

  boolean owns(int vertex) {
    return first <= vertex && vertex < until;
  }

  IntStream own() {
    return IntStream.range(first, until);
  }
}
