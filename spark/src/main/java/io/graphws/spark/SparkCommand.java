package io.graphws.spark;

import static io.graphws.frontend.ExitException.require;
import static java.util.Objects.requireNonNullElse;

import io.graphws.engine.Engine;
import io.graphws.frontend.JsonSummary;
import io.graphws.frontend.ReadingOptions;
import io.graphws.frontend.VertexLookup;
import io.graphws.graphs.Graph;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.load.Load;
import io.graphws.loaders.load.SplitLoad;
import io.graphws.loaders.open.RemoteFile;
import io.graphws.queues.QueueStrategy;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One run on a cluster: check, read, compute, write, sum up. */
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
final class SparkCommand {
  /** The driver reads the start of each file, and mostly waits for the store. */
  private static final int FILES_OPENED_AT_ONCE = 8;

  @Parameters(
      index = "0",
      paramLabel = "COMMAND",
      description = "closure, components, spanning-tree, bfs, sssp or pagerank.")
  String command;

  @Parameters(index = "1", paramLabel = "GRAPH", description = "A file, a folder or a quoted glob.")
  String graph;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Gets CSV parts, or Parquet if it is named *.parquet.")
  String output = "";

  @Option(
      names = "--spreadsheet",
      description = "Write ids that a spreadsheet would run as formulas as text.")
  boolean spreadsheet;

  @Mixin final ClusterOptions cluster = new ClusterOptions();

  @Option(names = "--partitions", paramLabel = "N", description = "Default: those of the input.")
  int partitions;

  @Option(
      names = "--driver-budget",
      paramLabel = "EDGES",
      description =
          "The most that the driver, or a task that finishes a job, may hold. Default: 5000000.")
  long driverBudget = Settings.defaults().driverBudget();

  @Option(
      names = "--queue",
      paramLabel = "NAME",
      description = "The task queue inside each partition. Default: lifo.")
  @Nullable QueueStrategy queue;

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

  @Mixin final JobOptions jobOptions = new JobOptions();
  @Mixin final ReadingOptions reading = new ReadingOptions();

  private final List<String> warnings = new ArrayList<>();

  void check(Job job) {
    reading.check();
    jobOptions.check(job, reading);
    require(!output.equals("-") && !graph.equals("-"), "Spark can't use standard input or output");
    require(queue == null || job.hasWorklist(), "--queue has no effect on " + job);
    cluster.check();
  }

  void execute(Job job, PrintStream out, PrintStream err) throws IOException {
    Settings settings =
        new Settings(partitions, driverBudget, requireNonNullElse(queue, QueueStrategy.LIFO));
    SparkSession spark = cluster.session(job, debug);
    Consumer<String> warn =
        warning -> {
          warnings.add(warning);
          err.print(quiet ? "" : "graphws: warning: " + warning + "\n");
        };
    SparkPieces pieces = new SparkPieces(spark, settings);
    try (Output folder = new Output(spark, output)) {
      long start = System.nanoTime();
      SplitLoad.Result input = read(spark, pieces, jobOptions.weights(job));
      input.findings().warnings().forEach(warning -> warn.accept(warning.toString()));
      if (jobOptions.closure.reverse) {
        pieces.change(Graph::reversed);
      }
      long vertices = pieces.vertexCount();
      long loaded = System.nanoTime();
      Map<String, Object> result = new LinkedHashMap<>();
      SparkGraph distributed =
          new SparkGraph(
              spark, () -> pieces.keyed(!input.storesIntegers()), pieces.isDirected(), settings);
      Load named = input.named();
      if (named != null) {
        VertexLookup lookup = new VertexLookup(named, graph, reading.numericIds);
        jobOptions.from.replaceAll(given -> named.graph().id(lookup.find("--from", given)));
      }
      Dataset<Row> table = jobOptions.run(job, distributed, result, warn);
      table = named == null ? table : NameColumns.addTo(table, named);
      boolean parquet = output.endsWith(".parquet");
      boolean mayHaveFormulas = !parquet && (named != null || !pieces.isNumeric());
      folder.write(mayHaveFormulas ? withFormulasHandled(table, warn) : table, parquet);
      JsonSummary.Run run =
          new JsonSummary.Run(
              spark.sparkContext().defaultParallelism(),
              job.hasWorklist() ? settings.queue() : null,
              (loaded - start) / 1_000_000,
              List.of((System.nanoTime() - loaded) / 1_000_000));
      print(
          new JsonSummary(
              command,
              vertices,
              pieces.edgeCount(),
              pieces.isDirected(),
              result,
              run,
              input.findings().description(),
              warnings),
          out);
    } finally {
      spark.catalog().clearCache();
      pieces.release();
    }
  }

  private SplitLoad.Result read(SparkSession spark, SparkPieces pieces, WeightUse weights)
      throws IOException {
    Broadcast<SerializableConfiguration> hadoop =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .broadcast(new SerializableConfiguration(spark.sparkContext().hadoopConfiguration()));
    ReadingOptions options = reading;
    try (Engine engine = Engine.builder().threads(FILES_OPENED_AT_ONCE).build()) {
      return new SplitLoad(graph, () -> options.toReadOptions(weights), pieces, engine)
          .read(
              HadoopFile.matching(graph, hadoop),
              sideFiles(options.vertexFile, hadoop),
              sideFiles(options.names, hadoop));
    }
  }

  /** The warning costs a pass over the table. */
  private Dataset<Row> withFormulasHandled(Dataset<Row> table, Consumer<String> warn) {
    if (spreadsheet) {
      return FormulaCells.disarmed(table);
    }
    FormulaCells.warning(table).ifPresent(warn);
    return table;
  }

  private static List<RemoteFile> sideFiles(
      @Nullable String name, Broadcast<SerializableConfiguration> hadoop) throws IOException {
    return name == null || name.isEmpty() ? List.of() : HadoopFile.matching(name, hadoop);
  }

  private void print(JsonSummary summary, PrintStream out) {
    if (json) {
      out.print(summary.toJson());
    } else if (!quiet) {
      summary.result().forEach((key, value) -> out.println(key + ": " + value));
      String size = summary.vertices() + " vertices, " + summary.edges() + " edges, ";
      out.println(graph + ": " + size + (summary.directed() ? "directed" : "undirected"));
      out.println("wrote " + output);
    }
  }
}
