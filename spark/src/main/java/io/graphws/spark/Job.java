package io.graphws.spark;

import io.graphws.frontend.ExitException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The commands that run on Spark, each with the options that it takes beyond the common ones. */
enum Job {
  CLOSURE("--from", "--reverse", "--reflexive", "--counts"),
  COMPONENTS("--strong"),
  SPANNING_TREE("--from"),
  BFS("--from", "--reverse", "--max-depth"),
  SSSP("--from", "--reverse"),
  PAGERANK("--from", "--damping", "--tolerance", "--max-iterations", "--iterations", "--weighted");

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
  final Set<String> options;

  Job(String... options) {
    this.options = Set.of(options);
  }

  static Job named(String name) {
    for (Job job : values()) {
      if (job.toString().equals(name)) {
        return job;
      }
    }
    throw ExitException.usage(
        "Spark runs closure, components, spanning-tree, bfs, sssp or pagerank, not '" + name + "'");
  }

  boolean hasWorklist() {
    return this != BFS && this != SSSP && this != PAGERANK;
  }

  /** Returns the jobs that have this option as their own. */
  static List<Job> taking(String option) {
    return Stream.of(values()).filter(job -> job.options.contains(option)).toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
