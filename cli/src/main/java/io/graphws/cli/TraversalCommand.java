package io.graphws.cli;

import io.graphws.algorithms.TraversalMethod;
import io.graphws.engine.Worklist;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** An analysis whose traversal can be set to the paper's plain loop. */
abstract class TraversalCommand extends Analysis {
  @Option(
      names = "--method",
      paramLabel = "auto|worklist",
      description = "With auto, the default, dense frontiers are swept bottom-up.")
  @Nullable TraversalMethod method;

  @Option(names = "--batch", paramLabel = "N", description = "Tasks taken at a time. Default: 256.")
  @Nullable Integer batch;

  @Override
  void checkUsage() {
    super.checkUsage();
    require(
        batch == null || (batch >= 1 && batch <= Worklist.MAX_BATCH),
        "--batch must be from 1 to " + Worklist.MAX_BATCH);
  }
}
