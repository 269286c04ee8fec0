package io.graphws.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The shell scripts, in a checkout and an archive whose programs only print what they are given.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String DIST = "cli/src/main/dist/";
  private static final String CHECKOUT = "./graphws info";
  private static final String ARCHIVE = DIST + "bin/graphws info";
  private static final String PARALLEL = "-XX:+UseParallelGC";
  private static final List<String> VARIABLES =
      List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  @TempDir Path root;

  @BeforeEach
  void layOut() throws IOException {
    for (String file :
        List.of(
            "graphws",
            "spark/src/main/jvm.options",
            DIST + "bin/graphws",
            DIST + "lib/jvm.sh",
            DIST + "lib/launch.sh",
            DIST + "lib/submit.sh")) {
      write(file, Files.readString(Path.of("..", file)));
    }
    write("pom.xml", "");
    write(DIST + "lib/lib/graphws-engine.jar", "");
    for (String module : List.of("cli", "spark")) {
      write(module + "/pom.xml", "");
      write(DIST + "lib/graphws-" + module + ".jar", "");
      write(module + "/target/graphws-" + module + ".jar", "");
      write(module + "/target/launcher.stamp", "");
      Files.setLastModifiedTime(
          root.resolve(module + "/target/launcher.stamp"), FileTime.fromMillis(1000));
    }
    write("bin/java", "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    write("bin/mvn", "#!/bin/sh\necho \"$MAVEN_OPTS\" >built\n");
    write("bin/spark-submit", "#!/bin/sh\necho \"$SPARK_DRIVER_MEMORY;$SPARK_SUBMIT_OPTS\"\n");
  }

  @ParameterizedTest
  @CsvSource({
    "-XX:MaxRAMPercentage=20, -XX:MaxRAMPercentage=80",
    "-XX:MaxRAMFraction=4, -XX:MaxRAMPercentage=80",
    "-Xms1g, -XX:InitialRAMPercentage=5",
    "-XX:+UseG1GC, " + PARALLEL,
    "-XX:-UseParallelGC, " + PARALLEL,
    "-XX:InlineSmallCode=2500, -XX:InlineSmallCode=600",
    "-XX:+UsePerfData, -XX:-UsePerfData"
  })
  void theUsersOptionReplacesOursFromAnyVariable(String theirs, String ours) throws Exception {
    assertThat(run(ARCHIVE, Map.of())).contains(ours);
    for (String variable : VARIABLES) {
      assertThat(run(ARCHIVE, Map.of(variable, "-Da=1\t" + theirs + "\n-Db=2")))
          .as(variable)
          .doesNotContain(ours);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {CHECKOUT, ARCHIVE})
  void oursStayWhenTheirsAreAboutSomethingElse(String launcher) throws Exception {
    String others =
        "-XX:+UseContainerSupport -XX:+DisableExplicitGC -XX:+UseMaximumCompactionOnSystemGC"
            + " -Dname=PROGRAM -XX:NonNMethodCodeHeapSize=8m -Dall=*";
    assertThat(run(launcher, Map.of("JAVA_OPTS", others)))
        .containsAll(run(launcher, Map.of()))
        .contains(PARALLEL)
        .containsSequence(others.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "@options, \"-XX:+UseG1GC\"",
    "-XX:VMOptionsFile=options, -XX:+UseG1GC",
    "-XX:Flags=options, +UseG1GC"
  })
  void optionsInAFileCountButNotItsComments(String naming, String collector) throws Exception {
    write("options", "# -XX:InlineSmallCode=9 @options\r\n" + collector + "\r\n@options");
    assertThat(run(CHECKOUT, Map.of("JDK_JAVA_OPTIONS", naming)))
        .doesNotContain(PARALLEL)
        .contains("-XX:InlineSmallCode=600");
  }

  @Test
  void theBuildTakesTheUsersCollectorToo() throws Exception {
    run(CHECKOUT, Map.of("_JAVA_OPTIONS", "-XX:+UseG1GC"));
    assertThat(root.resolve("built")).content().contains("-XX:-UseSerialGC -XX:+UseG1GC");
  }

  @Test
  void sparkInACheckoutYieldsToo() throws Exception {
    String heap = "-XX:MaxRAMPercentage=70";
    String opens = "--add-opens=java.base/java.nio=ALL-UNNAMED";
    assertThat(run("./graphws spark", Map.of()))
        .contains(heap, opens)
        .anyMatch(flag -> flag.startsWith("-Dlog4j2"));
    String theirs = "-XX:MaxRAMPercentage=20 -Dlog4j2.configurationFile=mine --add-opens=a/b=c";
    assertThat(run("./graphws spark", Map.of("JAVA_TOOL_OPTIONS", theirs)))
        .contains(opens)
        .doesNotContain(heap)
        .noneMatch(flag -> flag.startsWith("-Dlog4j2"));
  }

  @Test
  void sparkSubmitGetsTheOptionsAndTheHeap() throws Exception {
    String submit = DIST + "bin/graphws spark";
    assertThat(run(submit, Map.of())).containsExactly(";");
    assertThat(run(submit, Map.of("JAVA_OPTS", "-Da=1 -Xmx3g", "SPARK_SUBMIT_OPTS", "-Db=2")))
        .containsExactly("3g;-Da=1 -Xmx3g -Db=2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
  void aRealJvmLogsWithTheUsersCollector(String variable) throws Exception {
    useARealJvm();
    assertThat(run(CHECKOUT + " --help", Map.of(variable, "-XX:+UseG1GC -Xlog:gc -Xshare:off")))
        .anyMatch(line -> line.endsWith("Using G1"));
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"LANG, xx_YY.UTF-8", "LC_ALL, xx_YY", "LC_TIME, xx_YY.UTF-8"})
  void aLocaleThatIsNotInstalledStillTakesAccents(String variable, String locale) throws Exception {
    useARealJvm();
    // The shell makes the name, since this JVM's own locale may have no accents.
    String script =
        "e=$(printf '\\303\\251'); printf 'source,target\\n%s,b\\n' $e >$e.csv; "
            + (variable + "=" + locale + " ./graphws bfs --from=$e -o - $e.csv");
    assertThat(run(script, Map.of("LANG", "C.UTF-8")))
        .containsExactly("vertex,depth", "b,1", "é,0");
  }

  /** It runs the tests' classes in place of the jar, and skips the making of a class archive. */
  private void useARealJvm() throws IOException {
    write(
        "bin/java",
        """
        #!/bin/sh
        flags=
        while [ "$1" != -jar ]; do flags="$flags $1"; shift || exit; done
        shift 2
        exec '%s/bin/java' -XX:TieredStopAtLevel=1 $flags -cp '%s' %s "$@"
        """
            .formatted(
                System.getProperty("java.home"),
                System.getProperty("java.class.path"),
                Main.class.getName()));
  }

  private void write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private List<String> run(String script, Map<String, String> variables) throws Exception {
    File errors = root.resolve("errors").toFile();
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script).directory(root.toFile()).redirectError(errors);
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    environment.put("HOME", root.toString());
    environment.putAll(variables);
    Process launcher = builder.start();
    List<String> lines = launcher.inputReader(UTF_8).lines().toList();
    assertThat(launcher.waitFor()).as(Files.readString(errors.toPath())).isZero();
    return lines;
  }
}
