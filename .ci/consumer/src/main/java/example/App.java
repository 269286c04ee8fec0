package example;

import io.graphws.algorithms.reachability.TransitiveClosure;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphReader;
import java.io.IOException;
import java.nio.file.Path;

/** Counts the pairs of a file's transitive closure. */
public final class App {
  private App() {}

  public static void main(String[] arguments) throws IOException {
    try (Engine engine = Engine.builder().build()) {
      Graph graph = GraphReader.of(Path.of(arguments[0])).read(engine);
      System.out.println(TransitiveClosure.defaults().run(graph, engine).size() + " pairs");
    }
  }
}
