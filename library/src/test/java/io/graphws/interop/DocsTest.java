package io.graphws.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs each Java example in the docs, and compares what it prints with the block after
 * it. An example that makes no engine of its own is given one, and the sample graph.
 */
class DocsTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```java\n([^`]*)```\n+```text\n([^`]*)```");
  private static final String IMPORTS =
      Stream.of(
              "queues",
              "engine",
              "graphs",
              "loaders",
              "datasets",
              "interop",
              "algorithms",
              "algorithms.communities",
              "algorithms.components",
              "algorithms.paths",
              "algorithms.ranking",
              "algorithms.reachability",
              "algorithms.structure",
              "algorithms.trees")
          .map(name -> "import io.graphws." + name + ".*;")
          .collect(
              Collectors.joining(
                  "",
                  "import java.nio.file.*; import java.sql.*; import java.util.*; import java.util.concurrent.atomic.*; import java.util.stream.*;",
                  ""));

  static List<Arguments> examples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    try (Stream<Path> pages =
        Stream.concat(Stream.of(Path.of("README.md")), Files.list(Path.of("docs")))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        String text = Files.readString(page);
        List<Arguments> found =
            EXAMPLE
                .matcher(text)
                .results()
                .map(match -> Arguments.of(match.group(1), match.group(2)))
                .toList();
        assertThat(found)
            .as("each example in " + page + " shows its output")
            .hasSize(text.split("```java", -1).length - 1);
        examples.addAll(found);
      }
    }
    return examples;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void printsWhatTheDocsSay(String code, String output, @TempDir Path folder) throws Exception {
    String body =
        code.contains("Engine.builder()")
            ? code
            : "try (Engine engine = Engine.builder().build()) { Graph graph = GraphReader.of(Path.of(\"datasets/samples/graph.csv\")).read(engine);\n"
                + code
                + "}";
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            IMPORTS
                + "public class Example { public static void run() throws Exception {"
                + body
                + "}}");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, printed, "-encoding", "UTF-8", source.toString()))
        .as(printed::toString)
        .isZero();
    PrintStream out = System.out;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(out);
    }
    assertThat(printed.toString(UTF_8)).isEqualToNormalizingNewlines(output);
  }
}
