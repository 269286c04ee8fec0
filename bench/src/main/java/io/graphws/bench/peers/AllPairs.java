package io.graphws.bench.peers;

import io.graphws.datasets.Generator;
import io.graphws.graphs.Graph;
import java.nio.file.Path;
import java.util.List;

/** Counting a closure, and reducing a graph, in a fresh process, by size. */
final class AllPairs {
  private static final int MILLION = 1_000_000;

  private final Lab lab;
  private final Sheet sheet = new Sheet("Job", "Graph", "Whole process, ms", "Peak MB");

  private AllPairs(Lab lab) {
    this.lab = lab;
  }

  static Sheet run(Lab lab) {
    return new AllPairs(lab).measure();
  }

  private Sheet measure() {
    for (Shape shape : List.of(Shape.HISTORY, Shape.ONTOLOGY)) {
      count(shape + ", 1M", shape.write(MILLION, lab.folder).file(), 2 * lab.rounds + 1);
      count(shape + ", 10M", shape.write(10 * MILLION, lab.folder).file(), lab.rounds);
    }
    count("citations, 200,000", Shape.CITATIONS.write(200_000, lab.folder).file(), lab.rounds);
    Graph dag = Generator.dag(MILLION, 5 * MILLION).generate(lab.engine);
    count("random DAG, 1M and 5M edges", lab.write(dag, "dag.csv"), 1);
    for (int vertices : new int[] {25_000, 100_000, 400_000}) {
      Path file = Shape.RANDOM.write(vertices, lab.folder).file();
      measure("reduce", "random, " + Sheet.number(vertices), file, lab.rounds);
    }
    return sheet;
  }

  private void count(String name, Path file, int turns) {
    measure("closure --counts", name, file, turns);
  }

  private void measure(String job, String name, Path file, int turns) {
    Runs ours = new Runs();
    for (int turn = 0; turn < turns; turn++) {
      ours.add(() -> lab.graphws(Lab.words(job, file)));
    }
    sheet.row("`" + job + "`", name, ours.wall, ours.megabytes());
  }
}
