package io.graphws.bench.peers;

import java.nio.file.Path;
import java.util.List;

/**
 * A graph as files that every peer reads.
 *
 * @param stem with .el, .wel, .gws and .w.gws after it
 * @param sources the ids of seeded vertices of the largest component
 * @param idRange one more than the greatest id, which is how many vertices GAP sees
 */
record Subject(
    String name,
    Path stem,
    boolean directed,
    boolean weighted,
    List<String> sources,
    int vertices,
    long idRange) {
  Path file(String extension) {
    return Path.of(stem + extension);
  }

  String source(int round) {
    return sources.isEmpty() ? "0" : sources.get(round % sources.size());
  }

  /** Gives a command's {@code --from}, if it has one, the source of a round. */
  String withSource(String command, int round) {
    return command.replace("--from", "--from=" + source(round));
  }

  String direction() {
    return directed ? "--directed" : "--undirected";
  }
}
