package io.graphws.spark;

import io.graphws.graphs.EdgeBuffer;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.VertexIds;
import io.graphws.loaders.edges.Pieces;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.api.java.JavaRDD;

/**
 * Moves the vertices or the edges of a graph's pieces to other pieces, by their ids.
 *
 * @param numeric whether every id is an integer, and so can travel as one
 */
record Regrouping(Exchange exchange, boolean numeric, boolean directed, Settings settings)
    implements Serializable {
  /** Returns pieces of vertices alone, in which those of one key are together. */
  JavaRDD<Block> vertices(JavaRDD<Block> pieces, Pieces.Key key) {
    return build(
        exchange.send(
            pieces,
            (piece, out) -> {
              VertexIds ids = piece.graph.ids();
              for (int vertex = 0; vertex < ids.size(); vertex++) {
                long hash = numeric ? ids.number(vertex) : key.apply(ids.text(vertex)).hashCode();
                write(ids, vertex, out.toOwnerOf(hash).index(1));
              }
            }));
  }

  /** Returns pieces in which the edges between the same two vertices are together. */
  JavaRDD<Block> edges(JavaRDD<Block> pieces) {
    return build(exchange.send(pieces, (piece, out) -> deal(piece.graph, out)));
  }

  /** A record starts with the number of its fields: a vertex, an edge, or an edge with a weight. */
  private void deal(Graph piece, Outbox out) {
    VertexIds ids = piece.ids();
    long[] hashes = new long[ids.size()];
    Arrays.setAll(
        hashes,
        vertex -> HashCommon.mix(numeric ? ids.number(vertex) : ids.text(vertex).hashCode()));
    piece.forEachEdge(
        (source, target, weight) -> {
          Outbox.Sheet sheet = out.toOwnerOf(hashes[source] + hashes[target]);
          write(ids, target, write(ids, source, sheet.index(piece.isWeighted() ? 3 : 2)));
          if (piece.isWeighted()) {
            sheet.real(weight);
          }
          return true;
        });
    Block.isolated(piece).forEach(lone -> write(ids, lone, out.toOwnerOf(hashes[lone]).index(1)));
  }

  private Outbox.Sheet write(VertexIds ids, int vertex, Outbox.Sheet sheet) {
    return numeric ? sheet.key(ids.number(vertex)) : sheet.text(ids.utf8(vertex));
  }

  private JavaRDD<Block> build(JavaRDD<Letter> letters) {
    return letters.mapPartitions(
        inbox -> {
          GraphBuilder builder = Graph.builder().directed(directed);
          EdgeBuffer edges = builder.newBuffer();
          inbox.forEachRemaining(letter -> read(letter, edges));
          return Batches.one(new Block(settings.withEngine(builder::build)));
        });
  }

  private void read(Letter letter, EdgeBuffer edges) {
    while (letter.hasMore()) {
      switch (letter.index()) {
        case 1 -> edges.addVertex(id(letter, edges));
        case 2 -> edges.addEdge(id(letter, edges), id(letter, edges));
        default -> edges.addEdge(id(letter, edges), id(letter, edges), letter.real());
      }
    }
  }

  private int id(Letter letter, EdgeBuffer edges) {
    if (numeric) {
      return edges.key(letter.key());
    }
    byte[] id = letter.text();
    return edges.key(id, 0, id.length);
  }
}
