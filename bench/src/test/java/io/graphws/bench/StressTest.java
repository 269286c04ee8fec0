package io.graphws.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 1, unit = TimeUnit.HOURS)
@Tag("long")
class StressTest {
  @Test
  void jcstressPassesTheQueuesAndTheParentsAndCatchesTheUnfencedQueue(@TempDir Path folder)
      throws Exception {
    assumeTrue(Runtime.getRuntime().availableProcessors() >= 2, "a race needs two processors");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "org.openjdk.jcstress.Main",
            "-c",
            "2",
            "-v"));
    command.addAll(
        Processes.LONG
            ? List.of(
                "-iters", "3", "-time", "200", "-f", "1", "-af", "NONE", "-jvmArgs", "-Xmx512m")
            : List.of(
                "-iters",
                "2",
                "-time",
                "400",
                "-f",
                "1",
                "-sc",
                "false",
                "-af",
                "NONE",
                "-jvmArgs",
                "-Xmx512m"));
    String output = Processes.run(folder, command).output();
    assertThat(output).contains("RUN RESULTS");
    String results = output.substring(output.indexOf("RUN RESULTS"));
    for (String queue : List.of("Lifo", "Fifo", "DoubleEnded", "ChaseLev", "The")) {
      assertThat(results).contains("[OK] io.graphws.bench.stress.QueueStress." + queue);
    }
    assertThat(results).contains("[OK] io.graphws.bench.stress.SpanningTreeStress");
    assertThat(results).contains("[FAILED] io.graphws.bench.stress.UnfencedThe");
  }
}
