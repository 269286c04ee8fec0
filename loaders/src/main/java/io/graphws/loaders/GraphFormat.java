package io.graphws.loaders;

import io.graphws.loaders.delimited.EdgeListReader;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.markup.DotReader;
import io.graphws.loaders.markup.GmlReader;
import io.graphws.loaders.markup.GraphmlReader;
import io.graphws.loaders.snapshot.SnapshotReader;
import io.graphws.loaders.spi.Reading;
import io.graphws.loaders.text.AdjacencyReader;
import io.graphws.loaders.text.DimacsReader;
import io.graphws.loaders.text.MatrixMarketReader;
import io.graphws.loaders.text.MetisReader;
import io.graphws.loaders.text.PajekReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of graph file. */
public enum GraphFormat {
  /** An edge list, with any delimiter. */
  CSV("csv tsv el wel e edges edgelist"),
  /** A vertex and then its neighbours on each line. */
  ADJACENCY("adj adjlist"),
  /** Matrix Market. */
  MTX("mtx matrixmarket"),
  /** The graph format of METIS. */
  METIS("graph metis mgraph"),
  /** The formats of the DIMACS challenges. */
  DIMACS("gr col dimacs"),
  /** A Pajek network. */
  PAJEK("paj pajek"),
  /** GraphML. */
  GRAPHML("graphml"),
  /** The Graph Modelling Language. */
  GML("gml"),
  /** Graphviz's language. */
  DOT("dot gv"),
  /** A graphws snapshot. */
  GWS("gws");

  private final String extensions;

  GraphFormat(String extensions) {
    this.extensions = extensions;
  }

  static @Nullable GraphFormat ofExtension(String extension) {
    for (GraphFormat format : values()) {
      if (Arrays.asList(format.extensions.split(" ")).contains(extension)) {
        return format;
      }
    }
    return null;
  }

  /** Reads UTF-8 text, or a snapshot's bytes. */
  void read(Lookahead input, Reading reading) throws IOException {
    switch (this) {
      case CSV -> new EdgeListReader().read(input, reading);
      case ADJACENCY -> new AdjacencyReader(input, reading).read();
      case MTX -> new MatrixMarketReader(input, reading).read();
      case METIS -> new MetisReader(input, reading).read();
      case DIMACS -> new DimacsReader(input, reading).read();
      case PAJEK -> new PajekReader(input, reading).read();
      case GRAPHML -> GraphmlReader.read(input, reading);
      case GML -> new GmlReader(input, reading).read();
      case DOT -> new DotReader(input, reading).read();
      case GWS -> SnapshotReader.read(input, reading);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
