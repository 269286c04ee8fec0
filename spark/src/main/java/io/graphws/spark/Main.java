package io.graphws.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.graphws.graphs.WeightMerge;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.queues.QueueStrategy;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point of {@code graphws spark}, and of the jar for {@code spark-submit}. */
@Command(
    name = "graphws spark",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Run a job on Apache Spark.",
      "",
      "Example: graphws spark components --master=local[2] graph.csv -o components",
      ""
    })
public final class Main {
  @Parameters(
      index = "0",
      paramLabel = "COMMAND",
      description = "closure, components, spanning-tree or pagerank.")
  String command;

  @Parameters(
      index = "1",
      paramLabel = "GRAPH",
      description = "A file or folder of CSV or Parquet.")
  String graph;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Gets CSV parts, or Parquet if it is named *.parquet.")
  String output = "";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Such as local[4]. Default: spark-submit's.")
  @Nullable String master;

  @Option(names = "--conf", paramLabel = "KEY=VALUE", description = "A Spark setting. Repeatable.")
  Map<String, String> conf = new HashMap<>();

  @Option(names = "--partitions", paramLabel = "N", description = "Default: those of the input.")
  int partitions;

  @Option(
      names = "--driver-budget",
      paramLabel = "EDGES",
      description = "The most that the driver may collect. Default: 5000000.")
  long driverBudget = Settings.defaults().driverBudget();

  @Option(
      names = "--queue",
      paramLabel = "NAME",
      description = "The task queue inside each partition. Default: lifo.")
  @Nullable QueueStrategy queue;

  @Option(
      names = "--dedupe",
      arity = "0..1",
      fallbackValue = "min",
      paramLabel = "min|max|sum",
      description = "Merge repeated edges.")
  @Nullable WeightMerge dedupe;

  @Option(names = "--json", description = "Print the summary as one JSON object.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no summary or warnings.")
  boolean quiet;

  @Option(names = "--debug", description = "Show Spark's log, and a stack trace with an error.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Mixin JobOptions job = new JobOptions();
  @Mixin InputOptions reading = new InputOptions();

  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    int status =
        run(
            new PrintStream(System.out, true, UTF_8),
            new PrintStream(System.err, true, UTF_8),
            arguments);
    SparkSession.getDefaultSession()
        .foreach(
            spark -> {
              spark.stop();
              return spark;
            });
    System.exit(status);
  }

  static int run(PrintStream out, PrintStream err, String... arguments) {
    Main main = new Main();
    CommandLine parser =
        new CommandLine(main).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    try {
      // Or a bare --dedupe would take the file after it for its value.
      CommandLine.ParseResult parsed =
          parser.parseArgs(
              Stream.of(arguments)
                  .map(word -> word.equals("--dedupe") ? "--dedupe=min" : word)
                  .toArray(String[]::new));
      if (main.help) {
        parser.usage(out);
      } else {
        main.check(parsed);
        main.execute(
            out, warning -> err.print(main.quiet ? "" : "graphws: warning: " + warning + "\n"));
      }
      return 0;
    } catch (Exception e) { // Spark throws checked exceptions that it doesn't declare
      if (main.debug) {
        e.printStackTrace(err);
      }
      return report(e, err);
    }
  }

  private static int report(Exception failure, PrintStream err) {
    Throwable cause = failure;
    while (cause instanceof SparkException && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message =
        cause instanceof CommandLine.UnmatchedArgumentException unknown && unknown.isUnknownOption()
            ? unknown.getUnmatched().get(0)
                + " is not an option on Spark; 'graphws spark --help' lists those that are"
            : requireNonNullElse(cause.getMessage(), cause.toString());
    err.println("graphws: " + message.lines().findFirst().orElse("").replaceAll("\\p{Cntrl}", "?"));
    if (cause instanceof BadEdgeException
        || cause instanceof MalformedGraphException
        || cause instanceof FileNotFoundException) {
      return 3;
    }
    return cause == failure
            && (cause instanceof IllegalArgumentException
                || cause instanceof NoSuchElementException
                || cause instanceof CommandLine.ParameterException)
        ? 2
        : 1;
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  private void check(CommandLine.ParseResult parsed) {
    require(
        JobOptions.OWN.containsKey(command),
        "Spark runs closure, components, spanning-tree or pagerank, not '" + command + "'");
    JobOptions.OWN.values().stream()
        .flatMap(Set::stream)
        .filter(parsed::hasMatchedOption)
        .forEach(
            option ->
                require(
                    requireNonNull(JobOptions.OWN.get(command)).contains(option),
                    command + " has no " + option));
    require(!(reading.directed && reading.undirected), "choose one of --directed and --undirected");
    require(reading.weighted || reading.weightColumn == null, "--weight-column needs --weighted");
    require(!output.equals("-") && !graph.equals("-"), "Spark can't use standard input or output");
    require(queue == null || !command.equals("pagerank"), "--queue has no effect on pagerank");
    require(
        master != null || new SparkConf().contains("spark.master"),
        "--master must name the cluster, or local[N]");
    job.check(command);
  }

  private SparkSession session() {
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "graphws " + command)
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.log.level", debug ? "INFO" : "OFF");
    conf.forEach(settings::set);
    if (master != null) {
      settings.setMaster(master);
    }
    if (settings.get("spark.master").matches("local.*|spark://(localhost|127\\.0\\.0\\.1):\\d+")) {
      settings
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.driver.host", "127.0.0.1");
    }
    Stream.of(JavaSparkContext.jarOfClass(Main.class))
        .forEach(jar -> settings.setIfMissing("spark.jars", jar));
    return SparkSession.builder().config(settings).getOrCreate();
  }

  private void execute(PrintStream out, Consumer<String> warnings) throws IOException {
    Settings settings =
        new Settings(partitions, driverBudget, requireNonNullElse(queue, QueueStrategy.LIFO));
    SparkSession spark = session();
    try (Output folder = new Output(spark, output)) {
      long start = System.nanoTime();
      Input input = Input.read(spark, graph, reading, warnings);
      input = dedupe == null ? input : input.deduplicated(dedupe);
      input = job.reverse ? input.reversed() : input;
      long edges = input.edges().cache().count();
      long vertices = input.countVertices();
      long loaded = System.nanoTime();
      Map<String, Object> result = new LinkedHashMap<>();
      folder.write(
          job.run(
              command, SparkGraph.of(input.edges(), input.directed(), settings), result, warnings),
          output.endsWith(".parquet"));
      ObjectMapper mapper = new ObjectMapper();
      ObjectNode summary =
          mapper
              .createObjectNode()
              .put("command", command)
              .put("vertices", vertices)
              .put("edges", edges)
              .put("directed", input.directed())
              .putPOJO("result", result);
      ObjectNode run =
          summary
              .putObject("run")
              .put("threads", spark.sparkContext().defaultParallelism())
              .put("queue", command.equals("pagerank") ? null : settings.queue().toString())
              .put("loadMs", (loaded - start) / 1_000_000);
      run.putArray("computeMs").add((System.nanoTime() - loaded) / 1_000_000);
      run.putNull("tasks").putNull("duplicateTasks").putNull("steals");
      if (json) {
        out.println(mapper.writeValueAsString(summary));
      } else if (!quiet) {
        result.forEach((key, value) -> out.println(key + ": " + value));
        out.println(
            graph
                + ": "
                + vertices
                + " vertices, "
                + edges
                + " edges, "
                + (input.directed() ? "directed" : "undirected")
                + "\nwrote "
                + output);
      }
    } finally {
      spark.catalog().clearCache();
    }
  }
}
