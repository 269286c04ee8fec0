package io.graphws.loaders.load;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.open.RemoteFile;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file of ids to include even when they have no edge. */
record VertexPiece(RemoteFile file, Piece.Options options) implements Piece {
  @Override
  public long bytes() {
    return file.size();
  }

  @Override
  public Reading open(Engine engine) throws IOException {
    ReadOptions rules = options.get();
    Findings findings = new Findings(file.name(), rules);
    GraphBuilder builder = Graph.builder().directed(!Boolean.FALSE.equals(rules.directed));
    SideFiles.readVertices(List.of(file.source()), builder.newBuffer(), rules, findings, engine);
    Iterator<Graph> graphs = List.of(builder.build(engine)).iterator();
    return new Reading() {
      @Override
      public @Nullable Graph next(Names names) {
        return graphs.hasNext() ? graphs.next() : null;
      }

      @Override
      public Report report() {
        return Report.of(findings.takeOut(), null);
      }

      @Override
      public void close() {}
    };
  }
}
