package io.graphws.cli.running;

import com.sun.management.OperatingSystemMXBean;
import io.graphws.algorithms.Algorithm;
import io.graphws.engine.Engine;
import io.graphws.frontend.ExitException;
import io.graphws.frontend.ExitStatus;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphTooLargeException;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/**
 * Whether a run fits in the heap, and what to advise when it doesn't. The advice errs on the large
 * side, since a heap's limit costs nothing until it is reached, and a second failure costs a run.
 */
public final class Heap {
  /** For the classes' own objects, and the buffers of readers and writers. */
  private static final long FIXED_BYTES = 32 << 20;

  /** A collector can't fill the whole heap, and no estimate covers verifying or the output. */
  private static final int ROOM_PER_ESTIMATE = 3;

  /** On a path, the hungriest algorithms take about so many times what loading does. */
  private static final int ROOM_PER_LOAD = 16;

  /** The part of the machine's memory that the launcher allows. */
  private static final double MOST_OF_MACHINE = 0.8;

  private Heap() {}

  /** Refuses a run that can't fit. Returns the heap that it needs, should it run out even so. */
  public static long requireRoom(Graph graph, Algorithm<?> algorithm, Engine engine) {
    long arcBytes = graph.out().memoryBytes() * (graph.isDirected() && graph.hasIn() ? 2 : 1);
    long needed = arcBytes + graph.ids().memoryBytes() + algorithm.memoryEstimate(graph, engine);
    if (needed > heap()) {
      throw outOfMemory(needed, null);
    }
    return 2 * heap();
  }

  /** Takes an estimate of the bytes that the run keeps. */
  public static ExitException outOfMemory(long neededBytes, @Nullable Throwable cause) {
    return advise(1.5 * (double) neededBytes, (double) ROOM_PER_ESTIMATE * neededBytes, cause);
  }

  /** With no estimate, only all that the machine has is sure to be enough. */
  static ExitException outOfMemory(Throwable cause) {
    return advise(0, Double.POSITIVE_INFINITY, cause);
  }

  /** The estimate leaves out the work that follows, and for a stream all that is yet to come. */
  static ExitException tooLargeToLoad(GraphTooLargeException cause, boolean isSizeKnown) {
    double needed = (double) cause.neededBytes();
    return advise(needed, isSizeKnown ? ROOM_PER_LOAD * needed : Double.POSITIVE_INFINITY, cause);
  }

  /** Advises the ample heap as far as the machine has it, and never less than the least. */
  private static ExitException advise(double least, double ample, @Nullable Throwable cause) {
    long machine =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    double affordable = Math.min(ample + FIXED_BYTES, MOST_OF_MACHINE * (double) machine);
    double advised = Math.max(affordable, Math.max(least, 1.5 * (double) heap()));
    return new ExitException(
        ExitStatus.FAILED,
        "out of memory: this needs a heap of "
            + (least > 0 ? "about " + megabytes(least) + " MB or more, and has " : "more than its ")
            + (heap() >> 20)
            + " MB",
        "raise it with "
            + JvmOptions.setting("-Xmx", megabytes(advised) + "m")
            + (advised > (double) machine
                ? ", on a machine with more than this one's " + (machine >> 20) + " MB"
                : ""),
        cause);
  }

  private static long heap() {
    return Runtime.getRuntime().maxMemory();
  }

  private static long megabytes(double bytes) {
    return (long) Math.ceil(bytes / (1 << 20));
  }

  /** Lets the next repeat reuse the last one's memory, rather than fault in more. */
  public static void collectBetweenRepeats() {
    System.gc();
  }
}
