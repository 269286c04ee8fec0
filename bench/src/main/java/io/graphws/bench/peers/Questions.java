package io.graphws.bench.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The everyday questions on a history and an ontology, each asked once in a fresh process: beside
 * JGraphT and igraph. No side's time includes its loading.
 */
final class Questions {
  private static final int VERTICES = 1_000_000;

  /** Its closure has about fifty million pairs. */
  private static final int LISTED_HISTORY = 10_000;

  private static final int PEER_SECONDS = 20;
  private static final String SMALL_HEAP = "-Xmx256m";

  /** JGraphT's search for strong components recurses, as deep as the history is long. */
  private static final String DEEP_STACK = "-Xss1g";

  /**
   * One command, and the same for the peers.
   *
   * @param key where the summary has the answer that a peer must give too
   * @param task what the peers call it, and the ids that it is about
   */
  private record Question(String label, String arguments, String key, String task) {}

  /** One peer's times for one question. Once it has run out of time, it is not asked again. */
  private static final class Peer {
    final Times times = new Times();
    final String name;
    String excuse = "";

    Peer(String name, boolean hasIt) {
      this.name = name;
      this.excuse = hasIt ? "" : "has none";
    }

    void ask(Supplier<Optional<Printout>> process, Question question, double answer) {
      if (!excuse.isEmpty()) {
        return;
      }
      Optional<Printout> theirs = process.get();
      if (theirs.isEmpty()) {
        excuse = Sheet.MISSING;
      } else if (!theirs.get().text().contains("\"answer\"")) {
        excuse = "over " + PEER_SECONDS + " s";
      } else if (theirs.get().value("answer") != answer) {
        throw new IllegalStateException(
            question.arguments + " gives " + answer + ", but " + name + ": " + theirs.get().text());
      } else {
        times.add(theirs.get().value("ms"));
      }
    }

    String over(Times ours) {
      return excuse.isEmpty() ? Sheet.ratio(times.median() / ours.median()) : excuse;
    }
  }

  private Questions() {}

  static Sheet run(Lab lab) {
    Sheet sheet =
        new Sheet("Graph", "Question", "Compute, ms", "JGraphT ÷ graphws", "igraph ÷ graphws");
    for (Shape shape : List.of(Shape.HISTORY, Shape.ONTOLOGY)) {
      Shape.Written graph = shape.write(VERTICES, lab.folder);
      for (Question question : about(shape, graph.ids())) {
        sheet.row(Lab.words(List.of(shape), measure(question, graph.file(), lab)));
      }
    }
    return sheet;
  }

  /** Where a question can be about the whole graph, it is. */
  private static List<Question> about(Shape shape, List<Integer> ids) {
    int root = ids.get(0);
    int newest = ids.get(ids.size() - 1);
    int recent = ids.get(ids.size() - 1000);
    String ends = " --from=" + newest + " --to=" + root;
    String pair = newest + " " + root;
    boolean history = shape == Shape.HISTORY;
    return List.of(
        history
            ? new Question(
                "subgraph --from --to", "subgraph" + ends, "keptEdges", "subgraph " + pair)
            : new Question(
                "subgraph --to", "subgraph --to=" + root, "keptEdges", "subgraph " + root),
        new Question("cycles", "cycles", "cyclicComponents", "cycles"),
        new Question(
            "common",
            "common --from=" + newest + " --from=" + recent,
            "common",
            "common " + newest + " " + recent),
        history
            ? new Question(
                "dominators", "dominators --from=" + newest, "reached", "dominators " + newest)
            : new Question(
                "dominators --reverse",
                "dominators --reverse --from=" + root,
                "reached",
                "dominators-reversed " + root),
        new Question("paths --limit=1", "paths --limit=1" + ends, "shortest", "paths " + pair));
  }

  private static List<Object> measure(Question question, Path file, Lab lab) {
    Times compute = new Times();
    Peer jgrapht = new Peer("JGraphT", !question.task.startsWith("dominators"));
    Peer igraph = new Peer("igraph", !question.task.startsWith("common"));
    List<String> flags = Stream.concat(Lab.heapFlags().stream(), Stream.of(DEEP_STACK)).toList();
    Object[] task = Lab.words(file, PEER_SECONDS, question.task).toArray();
    for (int round = 0; round < lab.rounds; round++) {
      Printout ours = lab.graphws(Lab.words(question.arguments, file));
      compute.add(ours.value("computeMs"));
      double answer = ours.value(question.key);
      jgrapht.ask(
          () -> Optional.of(Lab.java(Lab.javaHome(), flags, WithJGraphT.class, task)),
          question,
          answer);
      igraph.ask(() -> lab.igraph("question", List.of(task)), question, answer);
    }
    return List.of(
        "`" + question.label + "`", compute, jgrapht.over(compute), igraph.over(compute));
  }

  /** Rows a second from the end of loading to the end of the process, with depths and without. */
  static Sheet depths(Lab lab) {
    Sheet sheet =
        new Sheet(
            "Graph",
            "Rows",
            "`closure`, M rows/s",
            "`--depth` under `" + SMALL_HEAP + "`, M rows/s",
            "With ÷ without");
    Path table = lab.folder.resolve("closure.csv");
    for (Shape shape : List.of(Shape.HISTORY, Shape.ONTOLOGY)) {
      int vertices = shape == Shape.HISTORY ? LISTED_HISTORY : VERTICES;
      List<Object> closure =
          Lab.words("closure -o", table, shape.write(vertices, lab.folder).file());
      Times plain = new Times();
      Times deep = new Times();
      double rows = 0;
      for (int round = 0; round < lab.rounds; round++) {
        rows = list(closure, Map.of(), plain, lab);
        if (list(Lab.words(closure, "--depth"), Map.of("JAVA_OPTS", SMALL_HEAP), deep, lab)
            != rows) {
          throw new IllegalStateException("--depth changes the number of pairs in the " + shape);
        }
      }
      sheet.row(
          shape + " of " + Sheet.number(vertices),
          Sheet.number(rows),
          Sheet.number(rows / plain.median() / 1e3),
          Sheet.number(rows / deep.median() / 1e3),
          Sheet.ratio(plain.median() / deep.median()));
    }
    try {
      Files.delete(table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sheet;
  }

  private static double list(
      List<Object> arguments, Map<String, String> environment, Times times, Lab lab) {
    Times whole = new Times();
    Printout summary = whole.time(() -> lab.graphws(environment, lab.engine.threads(), arguments));
    times.add(whole.median() - summary.value("loadMs"));
    return summary.value("pairs");
  }
}
