package io.graphws.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.bench.StandardGraph;
import io.graphws.datasets.Generator;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Loading times, each in a new process as a user would meet them, and what the graph then occupies.
 */
public final class Loading {
  private Loading() {}

  static Sheet run(Lab lab) {
    Sheet sheet = new Sheet("Graph", "Text, ms", "Peer ÷ graphws", "`.gws`, ms");
    for (Subject graph : lab.standard()) {
      Times text = new Times();
      Times gap = new Times();
      Times snapshot = new Times();
      for (int round = 0; round < 2 * lab.rounds; round++) {
        text.add(loadMillis(lab, graph.file(".el")));
        snapshot.add(loadMillis(lab, graph.file(".gws")));
        if (lab.hasGap("bfs")) {
          gap.add(
              1000
                  * lab
                      .gap("bfs", "-n 1 -sf", graph.file(".el"))
                      .numbers("(?:Read|Build) Time:\\s+(\\S+)")
                      .stream()
                      .mapToDouble(Double::doubleValue)
                      .sum());
        }
      }
      sheet.row(graph.name(), text, Sheet.ratio(gap.median() / text.median()), snapshot);
    }
    textIds(lab, sheet);
    tenTimes(lab, sheet);
    return sheet;
  }

  private static double loadMillis(Lab lab, Path file) {
    return lab.graphws(Lab.words("info --undirected", file)).value("loadMs");
  }

  private static void textIds(Lab lab, Sheet sheet) {
    Graph numbered = lab.load(lab.generated("random", StandardGraph.RANDOM.generator()));
    GraphBuilder named = Graph.builder();
    numbered.forEachEdge(
        (source, target, weight) -> {
          named.addEdge("user_" + source, "user_" + target);
          return true;
        });
    Graph graph = named.build(lab.engine);
    Path csv = lab.write(graph, "named.csv");
    Path gws = lab.write(graph, "named.gws");
    Times ours = new Times();
    Times theirs = new Times();
    Times snapshot = new Times();
    for (int round = 0; round < lab.rounds; round++) {
      Printout mine = lab.graphws(Lab.words("info", csv));
      Printout commons = Lab.java(Lab.javaHome(), Lab.heapFlags(), Loading.class, csv);
      if (mine.value("vertices") != commons.value("vertices")
          || mine.value("edges") != commons.value("edges")) {
        throw new IllegalStateException("Commons CSV read another graph: " + commons.text());
      }
      ours.add(mine.value("loadMs"));
      theirs.add(commons.value("loadMs"));
      snapshot.add(lab.graphws(Lab.words("info", gws)).value("loadMs"));
    }
    sheet.row("random with text ids", ours, Sheet.ratio(theirs.median() / ours.median()), snapshot);
  }

  private static void tenTimes(Lab lab, Sheet sheet) {
    Path small = lab.generated("random", StandardGraph.RANDOM.generator()).file(".el");
    Path large =
        lab.write(Generator.random(20_000_000, 60_000_000).generate(lab.engine), "random-10.el");
    Times once = new Times();
    Times tenfold = new Times();
    for (int round = 0; round < lab.rounds; round++) {
      once.add(loadMillis(lab, small));
      tenfold.add(loadMillis(lab, large));
    }
    sheet.row("ten times random", tenfold + perEdge(tenfold.median(), once.median()), "", "");
    double smallHeap = leastHeap(lab, small);
    double largeHeap = leastHeap(lab, large);
    sheet.row(
        "its least heap", Sheet.number(largeHeap) + " MB" + perEdge(largeHeap, smallHeap), "", "");
  }

  private static String perEdge(double tenfold, double once) {
    return " (" + Sheet.ratio(tenfold / once / 10) + " per edge)";
  }

  /** Within 10%. */
  private static double leastHeap(Lab lab, Path file) {
    double fails = 32;
    double works = 4096;
    while (works > 1.1 * fails) {
      double megabytes = Math.sqrt(fails * works);
      try {
        lab.graphws(
            Map.of("JAVA_OPTS", "-Xmx" + Math.round(megabytes) + "m"),
            lab.engine.threads(),
            Lab.words("info --undirected", file));
        works = megabytes;
      } catch (IllegalStateException failure) {
        if (!String.valueOf(failure.getMessage()).contains("raise it with")) {
          throw failure;
        }
        fails = megabytes;
      }
    }
    return works;
  }

  /** The usual way to read text ids. It stops at a list of numbered edges, and builds no graph. */
  public static void main(String[] arguments) throws IOException {
    long start = System.nanoTime();
    Map<String, Integer> numbers = new HashMap<>();
    IntArrayList ends = new IntArrayList();
    try (CSVParser rows =
        CSVParser.parse(
            Path.of(arguments[0]), UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      for (CSVRecord row : rows) {
        ends.add(numbers.computeIfAbsent(row.get(0), id -> numbers.size()).intValue());
        ends.add(numbers.computeIfAbsent(row.get(1), id -> numbers.size()).intValue());
      }
    }
    System.out.println(
        "\"loadMs\":"
            + (System.nanoTime() - start) / 1e6
            + " \"vertices\":"
            + numbers.size()
            + " \"edges\":"
            + ends.size() / 2);
  }
}
