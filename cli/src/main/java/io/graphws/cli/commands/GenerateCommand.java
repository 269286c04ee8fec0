package io.graphws.cli.commands;

import static io.graphws.frontend.ExitException.require;

import io.graphws.cli.options.OutputFormats;
import io.graphws.cli.reports.Output;
import io.graphws.cli.reports.Report;
import io.graphws.cli.reports.Summary;
import io.graphws.datasets.Generator;
import io.graphws.frontend.ExitException;
import io.graphws.graphs.Graph;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Make a seeded graph, with ids from 0 and no repeated edge or self-loop.",
      "",
      "Example: graphws generate rmat --scale=20 --edge-factor=16 -o rmat.csv",
      ""
    })
final class GenerateCommand extends Subcommand {
  /** The families, each with the options that size it. */
  enum Family {
    KGRAPH("--vertices", "--k"),
    TORUS("--rows", "--cols"),
    RANDOM("--vertices", "--edges"),
    RMAT("--scale", "--edge-factor"),
    DAG("--vertices", "--edges"),
    PATH("--vertices");

    final String sizes;

    Family(String... sizes) {
      this.sizes = String.join(" and ", sizes);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      paramLabel = "FAMILY",
      description = {
        "kgraph --vertices --k: random points, each joined to its k nearest",
        "torus --rows --cols: a grid that wraps round",
        "random --vertices --edges: uniform pairs",
        "rmat --scale --edge-factor: skewed degrees, on 2^scale vertices",
        "dag --vertices --edges: directed and acyclic",
        "path --vertices: directed"
      })
  Family family;

  @Option(names = "--vertices", paramLabel = "N", description = "For kgraph, random, dag and path.")
  @Nullable Integer vertices;

  @Option(names = "--edges", paramLabel = "M", description = "For random and dag.")
  @Nullable Long edges;

  @Option(names = "--k", paramLabel = "K", description = "For kgraph.")
  @Nullable Integer nearest;

  @Option(names = "--rows", paramLabel = "R", description = "For torus.")
  @Nullable Integer rows;

  @Option(names = "--cols", paramLabel = "C", description = "For torus.")
  @Nullable Integer columns;

  @Option(names = "--scale", paramLabel = "S", description = "For rmat.")
  @Nullable Integer scale;

  @Option(
      names = "--edge-factor",
      paramLabel = "F",
      description = "For rmat: edges drawn for each vertex. Default: 16.")
  @Nullable Integer edgeFactor;

  @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
  @Nullable Long seed;

  @Option(names = "--weighted", description = "Add whole weights from 1 to 255.")
  boolean weighted;

  @Option(
      names = "--directed",
      description =
          "Keep each edge the way it was drawn, in a family that is otherwise undirected.")
  boolean directed;

  @Option(
      names = "--reciprocal",
      description = "For random --directed: let two vertices have an edge each way.")
  boolean reciprocal;

  @Option(names = "--connected", description = "Keep the largest component, numbered from 0.")
  boolean connected;

  @Override
  void checkUsage() {
    output.requireGraphTarget();
    require(
        !reciprocal || (family == Family.RANDOM && directed),
        "--reciprocal is only for generate random --directed");
    generator();
  }

  private Generator generator() {
    Generator generator =
        switch (family) {
          case KGRAPH -> Generator.kgraph(given(vertices), given(nearest));
          case TORUS -> Generator.torus(given(rows), given(columns));
          case RANDOM ->
              reciprocal
                  ? Generator.randomDirected(given(vertices), given(edges))
                  : Generator.random(given(vertices), given(edges));
          case RMAT -> Generator.rmat(given(scale), edgeFactor());
          case DAG -> Generator.dag(given(vertices), given(edges));
          case PATH -> Generator.path(given(vertices));
        };
    long sizes =
        Stream.of(vertices, edges, nearest, rows, columns, scale, edgeFactor)
            .filter(Objects::nonNull)
            .count();
    boolean takesOne = family == Family.PATH || (family == Family.RMAT && edgeFactor == null);
    require(sizes == (takesOne ? 1 : 2), "generate " + family + " takes only " + family.sizes);
    return (directed ? generator.directed(true) : generator)
        .seed(seed())
        .weighted(weighted)
        .connected(connected);
  }

  private long seed() {
    return Objects.requireNonNullElse(seed, 1L);
  }

  private int edgeFactor() {
    return Objects.requireNonNullElse(edgeFactor, 16);
  }

  private <T> T given(@Nullable T size) {
    if (size == null) {
      throw ExitException.usage("generate " + family + " needs " + family.sizes);
    }
    return size;
  }

  @Override
  public void checkOutput(String file) {
    OutputFormats.requireGraphOrPicture(file);
  }

  @Override
  public void run(Invocation invocation) throws IOException {
    long start = System.nanoTime();
    Graph graph = generator().generate(invocation.engine());
    Summary summary = invocation.summary(graph, family.toString());
    summary.computedSince(start);
    warnOfIdleOptions(graph, invocation.output());
    invocation.output().writeGraph(summary, invocation.engine());
    invocation.output().print(summary, report());
  }

  private void warnOfIdleOptions(Graph graph, Output out) {
    if (seed != null && !weighted && (family == Family.TORUS || family == Family.PATH)) {
      out.warn("--seed had no effect: nothing in a " + family + " is random without --weighted");
    }
    if (directed && (family == Family.DAG || family == Family.PATH)) {
      out.warn("--directed had no effect: a " + family + " is directed anyway");
    }
    if (connected && graph.vertexCount() == verticesDrawn()) {
      out.warn("--connected had no effect: the graph is one component anyway");
    }
  }

  private int verticesDrawn() {
    return switch (family) {
      case TORUS -> given(rows) * given(columns);
      case RMAT -> 1 << given(scale);
      case KGRAPH, RANDOM, DAG, PATH -> given(vertices);
    };
  }

  /** Records all that is needed to make the graph again, under the names of the options. */
  private Report report() {
    Report report = new Report("wrote " + output.target).with("family", family.toString());
    Report sized =
        switch (family) {
          case KGRAPH -> report.with("vertices", vertices).with("k", nearest);
          case TORUS -> report.with("rows", rows).with("cols", columns);
          case RANDOM, DAG -> report.with("vertices", vertices).with("edges", edges);
          case RMAT -> report.with("scale", scale).with("edgeFactor", edgeFactor());
          case PATH -> report.with("vertices", vertices);
        };
    return sized
        .with("seed", seed())
        .with("weighted", weighted)
        .with("directed", directed || family == Family.DAG || family == Family.PATH)
        .with("reciprocal", reciprocal)
        .with("connected", connected);
  }
}
