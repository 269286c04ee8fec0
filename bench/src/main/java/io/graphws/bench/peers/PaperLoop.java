package io.graphws.bench.peers;

import io.graphws.algorithms.TraversalMethod;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphReader;
import io.graphws.queues.QueueStrategy;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/**
 * The paper's loop on each queue. Two processes differ by more than two queues do, so they all take
 * turns in this one. Each has classes of its own, as if it were the only queue that the JVM had
 * seen.
 */
public final class PaperLoop {
  private static final long NANOS_PER_GRAPH = 5_000_000_000L;
  private static final List<QueueStrategy> QUEUES = List.of(QueueStrategy.values());
  private static final int LEAST_TURNS = 12;

  private PaperLoop() {}

  /** One queue's side. Its class is loaded afresh, so it shares only the JDK's types. */
  public static final class Side implements BiFunction<Path, String, IntSupplier>, AutoCloseable {
    private final Engine engine;

    public Side(String queue, int threads) {
      this.engine = Engine.builder().threads(threads).queue(QueueStrategy.valueOf(queue)).build();
    }

    @Override
    public IntSupplier apply(Path file, String source) {
      try {
        Graph graph = GraphReader.of(file).read(engine);
        Closure loop = Closure.fromIds(source).method(TraversalMethod.WORKLIST).batch(1);
        return () -> loop.run(graph, engine).size();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() {
      engine.close();
    }
  }

  static Sheet run(Lab lab) {
    Sheet sheet =
        new Sheet(
            "Graph",
            "`lifo`, ms",
            "`fifo`",
            "`double-ended`",
            "`chase-lev`",
            "`the`",
            "`chase-lev` ÷ `lifo`");
    List<Subject> graphs =
        new ArrayList<>(
            List.of(
                lab.generated("torus-40k", Generator.torus(200, 200)),
                lab.generated("kgraph-30k", Generator.kgraph(30_000, 3)),
                lab.generated("random-30k", Generator.random(30_000, 90_000))));
    graphs.addAll(lab.standard().subList(0, 3));
    List<Double> ratios = new ArrayList<>();
    for (Subject graph : graphs) {
      List<Times> times;
      try {
        times = measure(graph, lab);
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
      double ratio =
          times.get(QUEUES.indexOf(QueueStrategy.CHASE_LEV)).median()
              / times.get(QUEUES.indexOf(QueueStrategy.LIFO)).median();
      ratios.add(ratio);
      System.err.println(graph.name() + ": " + times);
      List<String> medians = times.stream().map(each -> Sheet.number(each.median())).toList();
      sheet.row(Lab.words(graph.name(), medians, Sheet.ratio(ratio)));
    }
    sheet.row("mean", "", "", "", "", "", Sheet.mean(ratios));
    return sheet;
  }

  @SuppressWarnings("unchecked") // another loader's Side
  private static List<Times> measure(Subject graph, Lab lab) throws Exception {
    List<AutoCloseable> open = new ArrayList<>();
    List<IntSupplier> loops = new ArrayList<>();
    for (QueueStrategy queue : QUEUES) {
      URLClassLoader loader = new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader());
      Object side =
          loader
              .loadClass(Side.class.getName())
              .getConstructor(String.class, int.class)
              .newInstance(queue.name(), lab.engine.threads());
      open.addAll(List.of((AutoCloseable) side, loader));
      loops.add(
          ((BiFunction<Path, String, IntSupplier>) side)
              .apply(graph.file(".gws"), graph.source(0)));
    }
    List<Times> times =
        takeTurns(loops, Closure.fromIds(graph.source(0)).run(lab.load(graph), lab.engine).size());
    for (AutoCloseable used : open) {
      used.close();
    }
    return times;
  }

  private static List<Times> takeTurns(List<IntSupplier> loops, int expected) {
    List<Times> times = Stream.generate(Times::new).limit(loops.size()).toList();
    long start = System.nanoTime();
    while (System.nanoTime() - start < NANOS_PER_GRAPH || times.get(0).count() < LEAST_TURNS) {
      for (int side = 0; side < loops.size(); side++) {
        if (times.get(side).time(loops.get(side)::getAsInt) != expected) {
          throw new IllegalStateException("the queues reach different vertices");
        }
      }
    }
    return times.stream().map(Times::warm).toList();
  }

  private static URL[] classPath() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }
}
