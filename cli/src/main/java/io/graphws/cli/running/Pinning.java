package io.graphws.cli.running;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import io.graphws.engine.Engine;
import io.graphws.loaders.open.TemporaryFolder;
import java.io.File;
import java.lang.ref.Reference;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Binds workers in turn to the processors that the process may use. */
public final class Pinning {
  private static final int MASK_WORDS = 64;
  private static final int THIS_THREAD = 0;

  /** Names where JNA unpacks its native code. Otherwise it tries the user's cache folder first. */
  private static final String JNA_FOLDER = "jna.tmpdir";

  private Pinning() {}

  /** The C library's {@code sched_getaffinity} and {@code sched_setaffinity}. */
  interface Scheduler extends Library {
    int getaffinity(int thread, NativeLong bytes, long[] mask);

    int setaffinity(int thread, NativeLong bytes, long[] mask);
  }

  /** Binds the calling thread now, and the engine's own threads as they start. */
  public static void apply(Engine.Builder builder, Consumer<String> warnings) {
    // JNA would log a stack trace for a folder that it can't use.
    Logger log = Logger.getLogger(Native.class.getName());
    log.setLevel(Level.OFF);
    try {
      if (!Platform.isLinux()) {
        warnings.accept("--pin works only on Linux, so workers are not bound");
        return;
      }
      FunctionMapper names = (library, method) -> "sched_" + method.getName();
      Scheduler scheduler =
          Native.load("c", Scheduler.class, Map.of(Library.OPTION_FUNCTION_MAPPER, names));
      NativeLong bytes = new NativeLong((long) MASK_WORDS * Long.BYTES);
      long[] allowed = new long[MASK_WORDS];
      if (scheduler.getaffinity(THIS_THREAD, bytes, allowed) != 0) {
        warnings.accept(
            "--pin: the system doesn't say which processors may be used, so workers are not bound");
        return;
      }
      int[] processors = BitSet.valueOf(allowed).stream().toArray();
      IntConsumer bind =
          worker -> {
            int processor = processors[worker % processors.length];
            long[] mask = new long[MASK_WORDS];
            mask[processor / Long.SIZE] = 1L << processor;
            if (scheduler.setaffinity(THIS_THREAD, bytes, mask) != 0) {
              warnings.accept(
                  "--pin: worker " + worker + " could not be bound to processor " + processor);
            }
          };
      bind.accept(0);
      builder.onWorkerStart(bind);
    } catch (LinkageError e) {
      warnings.accept(
          TemporaryFolder.unusable("--pin", jnaFolder(), JNA_FOLDER, e).fault()
              + ", so workers are not bound; "
              + JvmOptions.anotherFolder(JNA_FOLDER));
    } finally {
      Reference.reachabilityFence(log); // or else its level may be forgotten
    }
  }

  /** Returns the folder that JNA has tried. */
  private static String jnaFolder() {
    String home = System.getProperty("user.home") + "/.cache";
    File cache = new File(System.getenv().getOrDefault("XDG_CACHE_HOME", home), "JNA/temp");
    return System.getProperty(
        JNA_FOLDER, cache.canWrite() ? cache.getPath() : TemporaryFolder.name());
  }
}
