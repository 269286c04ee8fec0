package io.graphws.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No recursion follows the depth of the input. */
@Tag("long")
class DeepGraphsTest {
  @TempDir Path folder;

  @Test
  void aLongPathOrCycleNeedsNoDeepStack() throws Exception {
    Path path = folder.resolve("path.el");
    Run.of("generate path --vertices=1000000 -o", path).succeeded();
    Path cycle =
        Files.writeString(folder.resolve("cycle.el"), Files.readString(path) + "999999 0\n");
    FutureTask<List<Double>> results =
        new FutureTask<>(
            () -> {
              for (String command :
                  List.of(
                      "reach --from=0 --to=999999",
                      "reduce",
                      "cycles --break",
                      "dominators --from=0",
                      "paths --from=0 --to=500000 --undirected",
                      "bfs --from=0",
                      "mst",
                      "cores",
                      "betweenness --samples=2")) {
                Run.of(command + " --quiet", cycle).succeeded();
              }
              assertThat(Run.of("toposort", cycle).err())
                  .contains("0 → 1 → 2", "→ (999986 more) →", "999999 → 0");
              return List.of(
                  Run.of("components --strong --json", path).number("components"),
                  Run.of("components --strong --json", cycle).number("components"),
                  Run.of("toposort --json", path).number("levels"),
                  Run.of("closure --json", path).number("pairs"));
            });
    new Thread(null, results, "small stack", 256 << 10).start();
    assertThat(results.get()).containsExactly(1e6, 1.0, 1e6, 499_999_500_000.0);
  }
}
