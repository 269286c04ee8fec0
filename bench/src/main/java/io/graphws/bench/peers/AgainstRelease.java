package io.graphws.bench.peers;

import io.graphws.bench.StandardGraph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** This checkout beside the latest release, each through its own launcher, taking turns. */
final class AgainstRelease {
  private static final Pattern RESULT = Pattern.compile("(?<=\"result\":\\{)[^}]+");

  /**
   * What is checked in the first round, besides the summaries' results, which always must agree.
   */
  private enum Check {
    NOTHING_MORE,
    SAME_TABLE,
    /** For a job that may give any of many trees. */
    VERIFIES
  }

  private record WarmJob(String command, int repeats, Check check) {}

  private static final WarmJob DFS = new WarmJob("dfs", 9, Check.VERIFIES);

  private static final List<WarmJob> WARM_JOBS =
      List.of(
          new WarmJob("closure --from", 9, Check.SAME_TABLE),
          new WarmJob("spanning-tree --from", 9, Check.VERIFIES),
          DFS,
          new WarmJob("bfs --from", 9, Check.SAME_TABLE),
          new WarmJob("pagerank --iterations=5", 6, Check.SAME_TABLE),
          new WarmJob("components", 9, Check.SAME_TABLE),
          new WarmJob("sssp --from", 4, Check.SAME_TABLE));

  /** One side's timings of one job on one graph. */
  private record Side(Path launcher, Path table, Times process, Times load, Times compute) {
    Side(Path root, Path table) {
      this(root.resolve("graphws"), table, new Times(), new Times(), new Times());
    }
  }

  private record Pair(Side release, Side ours) {}

  private final Lab lab;
  private final Path release;
  private final Sheet sheet =
      new Sheet("Job", "Graph", "Release, ms", "This checkout, ms", "Release ÷ this checkout");
  private final Map<String, List<Double>> ratios = new LinkedHashMap<>();

  private AgainstRelease(Lab lab) {
    this.lab = lab;
    this.release = lab.release();
  }

  static Sheet run(Lab lab) {
    return new AgainstRelease(lab).measure();
  }

  private Sheet measure() {
    List<Object> tiny =
        Lab.words("closure --from=app", lab.root.resolve("datasets/samples/graph.csv"));
    takeTurns(1, round -> tiny, Check.NOTHING_MORE); // builds the release, outside any timing
    Pair startUp = takeTurns(5 * lab.rounds, round -> tiny, Check.NOTHING_MORE);
    row("start-up", "12 edges", startUp.release.process, startUp.ours.process);
    List<Subject> graphs = lab.standard();
    graphs.stream().filter(graph -> lab.wants("text", graph.name())).forEach(this::fromText);
    for (WarmJob job : WARM_JOBS) {
      graphs.forEach(graph -> warm(job, graph));
    }
    for (StandardGraph shape : List.of(StandardGraph.KGRAPH, StandardGraph.RANDOM)) {
      List.of(lab.acyclic(shape), lab.turned(shape)).forEach(graph -> warm(DFS, graph));
    }
    for (Subject graph :
        List.of(lab.grid(700), lab.shaped(Shape.CITATIONS, 200_000), lab.randomDag())) {
      warm(new WarmJob("closure --counts", 1, Check.SAME_TABLE), graph);
    }
    for (Subject graph :
        List.of(
            lab.shaped(Shape.HISTORY, 1_000_000),
            lab.shaped(Shape.ONTOLOGY, 1_000_000),
            lab.turned(StandardGraph.RMAT))) {
      warm(new WarmJob("closure --counts", 1, Check.SAME_TABLE), graph);
      warm(new WarmJob("closure --counts", 9, Check.NOTHING_MORE), graph);
    }
    ratios.forEach((job, each) -> sheet.row(job, "mean", "", "", Sheet.mean(each)));
    return sheet;
  }

  private void fromText(Subject graph) {
    Pair pair =
        takeTurns(
            lab.rounds,
            round ->
                Lab.words(
                    "closure --from=" + graph.source(round), graph.direction(), graph.file(".el")),
            Check.NOTHING_MORE);
    row("text file to `closure --from`", graph.name(), pair.release.process, pair.ours.process);
    row("its loading", graph.name(), pair.release.load, pair.ours.load);
  }

  private void warm(WarmJob job, Subject graph) {
    if (!lab.wants(job.command, graph.name())) {
      return;
    }
    Pair pair =
        takeTurns(
            lab.rounds,
            round ->
                Lab.words(
                    graph.withSource(job.command, round),
                    "--repeat=" + job.repeats,
                    graph.file(job.command.startsWith("sssp") ? ".w.gws" : ".gws")),
            job.check);
    row(
        (job.repeats > 1 ? "warm `" : "first `") + job.command + "`",
        graph.name(),
        pair.release.compute,
        pair.ours.compute);
  }

  /** The side that goes first changes each round, so that neither always finds warmer caches. */
  private Pair takeTurns(int rounds, IntFunction<List<Object>> arguments, Check check) {
    Side released = new Side(release, lab.folder.resolve("released.csv"));
    Side ours = new Side(lab.root, lab.folder.resolve("ours.csv"));
    for (int round = 0; round < rounds; round++) {
      List<Object> words = arguments.apply(round);
      Check now = round == 0 ? check : Check.NOTHING_MORE;
      boolean releaseFirst = round % 2 == 0;
      List<String> first = turn(releaseFirst ? released : ours, words, now);
      List<String> second = turn(releaseFirst ? ours : released, words, now);
      if (!(releaseFirst ? second.containsAll(first) : first.containsAll(second))) {
        throw new IllegalStateException(words + " gives " + first + " and then " + second);
      }
      if (now == Check.SAME_TABLE && !sameBytes(released.table, ours.table)) {
        throw new IllegalStateException(words + ": " + ours.table + " is not " + released.table);
      }
    }
    return new Pair(released, ours);
  }

  /** Runs one process, and returns the members of its summary's result. */
  private List<String> turn(Side side, List<Object> arguments, Check check) {
    List<Object> checking =
        switch (check) {
          case NOTHING_MORE -> List.of();
          case SAME_TABLE -> List.of("-o", side.table);
          case VERIFIES -> List.of("--verify");
        };
    List<Object> command =
        Lab.words(side.launcher, arguments, checking, "--json --threads=" + lab.engine.threads());
    Printout printed = side.process.time(() -> Printout.of(Map.of(), command));
    side.load.add(printed.value("loadMs"));
    side.compute.addWarm(printed.json("computeMs"));
    MatchResult result = RESULT.matcher(printed.text()).results().findFirst().orElseThrow();
    return List.of(result.group().split(",", -1));
  }

  private static boolean sameBytes(Path one, Path other) {
    try {
      return Files.mismatch(one, other) < 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void row(String job, String graph, Times released, Times ours) {
    double ratio = released.median() / ours.median();
    ratios.computeIfAbsent(job, unused -> new ArrayList<>()).add(ratio);
    sheet.row(job, graph, released, ours, Sheet.ratio(ratio));
  }
}
