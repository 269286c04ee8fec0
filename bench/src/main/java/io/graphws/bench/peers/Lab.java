package io.graphws.bench.peers;

import io.graphws.algorithms.reachability.Closure;
import io.graphws.bench.StandardGraph;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.WeightMerge;
import io.graphws.loaders.GraphReader;
import io.graphws.loaders.GraphWriter;
import io.graphws.loaders.WeightUse;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the experiments share: the graphs, and the ways to run each side. */
final class Lab {
  final Path root;
  final Path folder;
  final Engine engine;
  final int rounds;
  final List<Path> realGraphs;
  final List<Path> dags;
  final List<Path> jdks;
  private final Pattern only;

  private final Map<String, Subject> subjects = new HashMap<>();
  private final Map<String, Optional<String>> pythons = new HashMap<>();

  Lab(
      Path root,
      Engine engine,
      int rounds,
      List<Path> realGraphs,
      List<Path> dags,
      List<Path> jdks,
      Pattern only)
      throws IOException {
    this.root = root;
    this.folder = Files.createDirectories(root.resolve("bench/target/peers"));
    this.engine = engine;
    this.rounds = rounds;
    this.realGraphs = realGraphs;
    this.dags = dags;
    this.jdks = jdks;
    this.only = only;
    graphws(
        words("info", root.resolve("datasets/samples/graph.csv"))); // builds it, outside any timing
  }

  /** Splits strings at spaces, and leaves paths whole. */
  static List<Object> words(Object... parts) {
    return Stream.of(parts)
        .<Object>flatMap(
            part ->
                part instanceof String text
                    ? Stream.of(text.split(" ", -1))
                    : part instanceof List<?> list ? list.stream() : Stream.of(part))
        .toList();
  }

  List<Subject> standard() {
    return Stream.of(StandardGraph.values())
        .map(shape -> generated(shape.name().toLowerCase(Locale.ROOT), shape.generator()))
        .toList();
  }

  /** Returns whether the user wants a job measured on a graph. */
  boolean wants(String job, String graph) {
    return only.matcher(job + " " + graph).find();
  }

  /** The standard graphs acyclic and turned, and the shapes that people have. */
  List<Subject> directed() {
    List<Subject> graphs = new ArrayList<>();
    for (StandardGraph shape : StandardGraph.values()) {
      graphs.add(acyclic(shape));
      graphs.add(turned(shape));
    }
    for (Shape shape : List.of(Shape.CITATIONS, Shape.ONTOLOGY, Shape.HISTORY)) {
      graphs.add(shaped(shape, 1_000_000));
    }
    return graphs;
  }

  /** Every edge leads to the higher id. */
  Subject acyclic(StandardGraph shape) {
    return oriented(shape, "acyclic", () -> false);
  }

  /** A random half of the edges lead to the lower id. */
  Subject turned(StandardGraph shape) {
    return oriented(shape, "turned", new Random(1)::nextBoolean);
  }

  private Subject oriented(StandardGraph shape, String how, BooleanSupplier turns) {
    return subject(
        shape.name().toLowerCase(Locale.ROOT) + "-" + how,
        () -> {
          GraphBuilder builder = Graph.builder();
          shape
              .generator()
              .generate(engine)
              .forEachEdge(
                  (low, high, weight) -> {
                    boolean turned = turns.getAsBoolean();
                    builder.addEdge(turned ? high : low, turned ? low : high);
                    return true;
                  });
          return builder.build(engine);
        });
  }

  Subject shaped(Shape shape, int vertices) {
    return subject(
        shape + (vertices == 1_000_000 ? "" : "-" + vertices),
        () -> read(GraphReader.of(shape.write(vertices, folder).file())));
  }

  /** Each vertex leads to the one on its right and the one below. */
  Subject grid(int side) {
    return subject(
        "grid-" + side,
        () -> {
          GraphBuilder builder = Graph.builder();
          for (int vertex = 0; vertex < side * side; vertex++) {
            if (vertex % side < side - 1) {
              builder.addEdge(vertex, vertex + 1);
            }
            if (vertex / side < side - 1) {
              builder.addEdge(vertex, vertex + side);
            }
          }
          return builder.build(engine);
        });
  }

  Subject randomDag() {
    return subject("dag", () -> Generator.dag(1_000_000, 5_000_000).generate(engine));
  }

  List<Subject> otherKinds() {
    List<Subject> kinds =
        new ArrayList<>(
            List.of(
                generated("rmat-18", Generator.rmat(18, 16)),
                generated("directed-rmat", Generator.rmat(20, 16).directed(true))));
    realGraphs.forEach(file -> kinds.add(real(file)));
    return kinds;
  }

  Subject generated(String name, Generator generator) {
    return subject(name, () -> generator.weighted(true).generate(engine));
  }

  /**
   * As the simple undirected graph, with its vertices for ids, since GAP takes only integers. Its
   * weights are drawn as the generators' are.
   */
  Subject real(Path file) {
    return subject(
        String.valueOf(file.getFileName())
            .replaceFirst("(?<=...)\\.(txt|mtx|graph|gr|csv|gml)\\b.*", ""),
        () -> {
          GraphBuilder numbered = Graph.builder().directed(false);
          Random random = new Random(1);
          read(GraphReader.of(file)
                  .weights(WeightUse.IGNORE)
                  .directed(false)
                  .dedupe(WeightMerge.MIN))
              .forEachEdge(
                  (source, target, weight) -> {
                    if (source != target) {
                      numbered.addEdge(source, target, random.nextInt(1, 256));
                    }
                    return true;
                  });
          return numbered.build(engine);
        });
  }

  private Subject subject(String name, Supplier<Graph> maker) {
    return subjects.computeIfAbsent(
        name,
        unused -> {
          if (!Files.exists(folder.resolve(name + ".gws"))) {
            Graph made = maker.get();
            // Read back from the text, which has no isolated vertex, so that all sides see one
            // graph.
            if (made.isWeighted()) {
              write(
                  read(GraphReader.of(write(made, name + ".wel")).directed(made.isDirected())),
                  name + ".w.gws");
            }
            write(
                read(GraphReader.of(write(made, name + ".el")).directed(made.isDirected())),
                name + ".gws");
          }
          Graph graph = read(GraphReader.of(folder.resolve(name + ".gws")));
          List<String> sources = graph.idsOf(sources(graph));
          return new Subject(
              name,
              folder.resolve(name),
              graph.isDirected(),
              Files.exists(folder.resolve(name + ".wel")),
              sources,
              graph.vertexCount(),
              graph.ids().number(graph.vertexCount() - 1) + 1);
        });
  }

  /** In a directed graph, only those that reach a twentieth of it. There may be none. */
  private int[] sources(Graph graph) {
    IntStream seeded = Arrays.stream(StandardGraph.sources(graph, 20 * rounds, engine));
    return (graph.isDirected()
            ? IntStream.concat(
                    seeded, IntStream.range(0, Math.min(graph.vertexCount(), 20 * rounds)))
                .filter(
                    vertex ->
                        Closure.from(vertex).run(graph, engine).size() > graph.vertexCount() / 20)
            : seeded)
        .limit(rounds)
        .toArray();
  }

  Graph load(Subject subject) {
    return read(GraphReader.of(subject.file(".gws")));
  }

  Graph read(GraphReader reader) {
    try {
      return reader.read(engine);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(Graph graph, String name) {
    try {
      GraphWriter.forName(name).write(graph, folder.resolve(name), engine);
      return folder.resolve(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void writeText(Path file, Consumer<PrintWriter> writer) {
    try (PrintWriter text = new PrintWriter(Files.newBufferedWriter(file))) {
      writer.accept(text);
      if (text.checkError()) {
        throw new IOException("cannot write " + file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Deletes a file, so that no side's time includes replacing another's. */
  static Path removed(Path file) {
    try {
      Files.deleteIfExists(file);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the folder of the latest release, unpacked from the history. */
  Path release() {
    List<String> releases =
        Printout.of(Map.of(), List.of(root.resolve(".ci/unpack-releases"))).text().lines().toList();
    return Path.of(releases.get(releases.size() - 1));
  }

  Printout graphws(List<Object> arguments) {
    return graphws(Map.of(), engine.threads(), arguments);
  }

  Printout graphws(Map<String, String> environment, int threads, List<Object> arguments) {
    return Printout.of(
        environment, words(root.resolve("graphws"), arguments, "--json --threads=" + threads));
  }

  /** Runs a main class of this module in a JVM of its own. */
  static Printout java(Path home, List<String> flags, Class<?> main, Object... arguments) {
    return Printout.of(
        Map.of(),
        words(
            home.resolve("bin/java"),
            flags,
            "-cp",
            List.of(System.getProperty("java.class.path"), main.getName()),
            List.of(arguments)));
  }

  static Path javaHome() {
    return Path.of(System.getProperty("java.home"));
  }

  /** {@code bench/run} starts this JVM with the launcher's heap, which suits the Java peers too. */
  static List<String> heapFlags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }

  boolean hasGap(String kernel) {
    return System.getenv("GAP_HOME") != null
        && Files.isExecutable(Path.of(System.getenv("GAP_HOME"), kernel));
  }

  Printout gap(String kernel, Object... arguments) {
    return Printout.of(
        Map.of("OMP_NUM_THREADS", Integer.toString(engine.threads())),
        words(Path.of(System.getenv("GAP_HOME"), kernel), words(arguments)));
  }

  /** Returns the programs that some environment variables list, as PATH lists folders. */
  static List<Path> programs(String... variables) {
    return Stream.of(variables)
        .map(variable -> System.getenv().getOrDefault(variable, ""))
        .flatMap(Pattern.compile(File.pathSeparator)::splitAsStream)
        .filter(name -> !name.isEmpty())
        .map(Path::of)
        .toList();
  }

  Optional<Printout> networkit(Object... arguments) {
    return python("networkit", "with_networkit.py", arguments);
  }

  Optional<Printout> igraph(Object... arguments) {
    return python("igraph", "with_igraph.py", arguments);
  }

  Optional<Printout> polars(Object... arguments) {
    return python("polars, pyarrow, scipy", "with_polars.py", arguments);
  }

  /** Returns nothing if no Python has the modules. Each is asked only once, outside any timing. */
  private Optional<Printout> python(String modules, String script, Object... arguments) {
    String threads = Integer.toString(engine.threads());
    return pythons
        .computeIfAbsent(
            modules,
            unused ->
                Stream.of("python3", "/usr/bin/python3")
                    .filter(python -> runs(python, "-c", "import " + modules))
                    .findFirst())
        .map(
            python ->
                Printout.of(
                    Map.of("OMP_NUM_THREADS", threads, "POLARS_MAX_THREADS", threads),
                    words(
                        python,
                        root.resolve("bench/src/main/python/" + script),
                        words(arguments))));
  }

  static boolean runs(String... command) {
    try {
      Printout.of(Map.of(), List.of(command));
      return true;
    } catch (IllegalStateException | UncheckedIOException absent) {
      return false;
    }
  }

  /** Returns an environment for the launcher with each JDK, by its version, this one's first. */
  Map<String, Map<String, String>> launchers() {
    Map<String, Map<String, String>> launchers = new LinkedHashMap<>();
    for (Path home : Stream.concat(Stream.of(javaHome()), jdks.stream()).toList()) {
      Map<String, String> environment = Map.of("JAVA_HOME", home.toString());
      Printout.of(environment, List.of(root.resolve("graphws"), "--version")); // makes its archive
      double version =
          Printout.of(Map.of(), List.of(home.resolve("bin/java"), "-version"))
              .numbers("version \"(\\d+)")
              .get(0);
      launchers.put("JDK " + Math.round(version), environment);
    }
    return launchers;
  }

  Sheet describeMachine() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    String model =
        Files.exists(info)
            ? Files.readAllLines(info).stream()
                .filter(line -> line.startsWith("model name"))
                .findFirst()
                .orElse("")
                .replaceFirst(".*: ", "")
            : System.getProperty("os.arch");
    long memory =
        ((com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
            .getTotalMemorySize();
    Sheet sheet =
        new Sheet("Processor", "Memory", "Threads", "JDK", "GAP", "igraph", "Polars, Arrow, SciPy");
    sheet.row(
        model + ", " + Runtime.getRuntime().availableProcessors() + " cores",
        Math.round(memory / 0x1p30) + " GB",
        engine.threads(),
        System.getProperty("java.version"),
        hasGap("bfs") ? gapVersion() : Sheet.MISSING,
        igraph("version").map(out -> out.text().strip()).orElse(Sheet.MISSING),
        polars("version").map(out -> out.text().strip().replace("\"", "")).orElse(Sheet.MISSING));
    return sheet;
  }

  private static String gapVersion() {
    try {
      return "commit "
          + Printout.of(
                  Map.of(),
                  List.of("git", "-C", System.getenv("GAP_HOME"), "log", "-1", "--format=%h"))
              .text()
              .strip();
    } catch (IllegalStateException | UncheckedIOException noHistory) {
      return "version unknown";
    }
  }
}
