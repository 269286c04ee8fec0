package io.graphws.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.sql.SparkSession;

/** A master, a worker and its two executor JVMs, on loopback, from the class path alone. */
final class Cluster implements AutoCloseable {
  final String url;
  final SparkSession spark;
  private final Process master;
  private final Process worker;

  Cluster(Path home, String heap, String... flags) throws IOException {
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      url = "spark://127.0.0.1:" + free.getLocalPort();
    }
    master = start(home, "master.Master", "--port", url.substring(url.lastIndexOf(':') + 1));
    worker =
        start(
            home,
            "worker.Worker",
            "--cores",
            "2",
            "--memory",
            "16g",
            "--work-dir",
            home.resolve("work").toString(),
            url);
    try {
      spark =
          builder(url)
              .config("spark.executor.cores", 1)
              .config("spark.executor.memory", heap)
              .config(
                  "spark.executor.extraJavaOptions",
                  "-XX:+UseSerialGC -XX:+UseTransparentHugePages " + String.join(" ", flags))
              .config("spark.scheduler.minRegisteredResourcesRatio", 1)
              .config("spark.cores.max", 2)
              .config("spark.shuffle.io.maxRetries", 0)
              .getOrCreate();
      spark.sparkContext().setCheckpointDir(home.resolve("checkpoints").toString());
    } catch (RuntimeException e) {
      stop();
      throw e;
    }
  }

  static SparkSession.Builder builder(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", 3)
        .config("spark.log.level", "OFF");
  }

  private static Process start(Path home, String daemon, String... arguments) throws IOException {
    String javaHome = System.getProperty("java.home");
    String classPath = System.getProperty("java.class.path");
    List<String> command =
        new ArrayList<>(
            List.of(
                javaHome + "/bin/java",
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "org.apache.spark.deploy." + daemon,
                "--host",
                "127.0.0.1",
                "--webui-port",
                "0"));
    command.addAll(List.of(arguments));
    java.nio.file.Path log = home.resolve(daemon + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "CLASSPATH",
                classPath,
                "SPARK_DIST_CLASSPATH",
                classPath,
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "JAVA_HOME",
                javaHome));
    Process process = builder.start();
    while (!Files.readString(log).matches("(?s).*(ALIVE|Successfully registered).*")) {
      assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
      LockSupport.parkNanos(100_000_000);
    }
    return process;
  }

  /** Returns the two executors, the older first, once both take tasks. */
  List<ProcessHandle> awaitExecutors() {
    while (executors().size() < 2
        || spark.sparkContext().statusTracker().getExecutorInfos().length < 3) { // with the driver
      LockSupport.parkNanos(100_000_000);
    }
    return executors().stream()
        .sorted(Comparator.comparing(executor -> executor.info().startInstant().orElseThrow()))
        .toList();
  }

  private List<ProcessHandle> executors() {
    return worker.children().toList();
  }

  private void stop() {
    List<ProcessHandle> all = new ArrayList<>(List.of(master.toHandle(), worker.toHandle()));
    all.addAll(executors());
    all.forEach(ProcessHandle::destroyForcibly);
    master.onExit().join();
    worker.onExit().join();
  }

  @Override
  public void close() {
    try {
      spark.stop();
    } finally {
      stop();
    }
  }
}
