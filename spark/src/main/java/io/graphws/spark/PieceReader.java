package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.load.Piece;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Reads one piece of the input in a task, a graph at a time, and then gives its report. */
final class PieceReader implements Iterator<PieceReader.Item> {
  private final Piece piece;
  private final Engine engine = Engine.builder().threads(1).build();
  private Piece.@Nullable Reading reading;
  private boolean ended;

  /** Has a graph and the names in its rows, or else the report. */
  @DefaultSerializer(JavaSerializer.class)
  record Item(
      @Nullable Block graph, List<Tuple2<String, String>> names, Piece.@Nullable Report report)
      implements Serializable {}

  PieceReader(Piece piece) {
    this.piece = piece;
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close());
  }

  @Override
  public boolean hasNext() {
    return !ended;
  }

  /** A fault in the file is reported and not thrown, so that Spark doesn't try the task again. */
  @Override
  public Item next() {
    Piece.Report report;
    try {
      reading = reading != null ? reading : piece.open(engine);
      Names names = new Names();
      Graph graph = reading.next(names);
      if (graph != null) {
        List<Tuple2<String, String>> pairs = new ArrayList<>();
        names.forEach((id, name) -> pairs.add(new Tuple2<>(id, name)));
        return new Item(new Block(graph), pairs, null);
      }
      report = reading.report();
    } catch (MalformedGraphException e) {
      report = Piece.Report.of(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    close();
    return new Item(null, List.of(), report);
  }

  private void close() {
    Piece.Reading open = reading;
    reading = null;
    ended = true;
    try (engine) {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
