package io.graphws.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.loaders.GraphWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An existing file is replaced only by another of its kind, and an input never is. */
class OverwritingTest {
  private static final String GRAPH = "source,target,weight / a,b,2 / b,c,3";
  private static final List<String> WRITTEN =
      List.of(
          "csv",
          "jsonl",
          "parquet",
          "gws",
          "graphml",
          "dot",
          "mtx",
          "svg",
          "html",
          "mmd",
          "csv.gz",
          "jsonl.gz",
          "csv.zst");

  @TempDir Path folder;

  @Test
  void eachFormatReplacesItselfAndNoOther() throws IOException {
    for (String old : WRITTEN) {
      Path written = folder.resolve("old." + old);
      Run.on(GRAPH, "convert - -o", written).succeeded();
      for (String extension : WRITTEN) {
        Path file = Files.copy(written, folder.resolve(old + "-as." + extension));
        Run run = Run.on("x y / y z", "convert - -o", file);
        assertThat(run.status())
            .as(file + " " + run.err())
            .isEqualTo(old.equals(extension) ? 0 : 2);
        assertThat(Files.mismatch(file, written) < 0).isEqualTo(!old.equals(extension));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "out",
        "out.txt",
        "out.dat",
        "out.tsv",
        "out.json",
        "out.el",
        "out.wel",
        "out.graph"
      })
  void aRunCanBeRepeated(String name) {
    List<String> commands =
        GraphWriter.isGraphOnly(name)
            ? List.of("reduce", "mst")
            : List.of("closure", "closure --from=d", "pagerank");
    for (String command : commands) {
      for (String graph :
          List.of("from,to / d,\"b c\" / \"b c\",\"x,\ny\" / z,", "d e", "d d", "d e")) {
        Run.on(graph, command + " - -o", folder.resolve(name)).succeeded();
      }
    }
  }

  static Stream<Arguments> foreignFiles() {
    return Stream.of(
        Arguments.of("hr.db", "SQLite format 3\0\20\0", "SQLite"),
        Arguments.of("book.csv", "PK\3\4\24\0", "workbook"),
        Arguments.of("photo", "\211PNG\r\n\032\n\0\0\0\rIHDR", "binary"),
        Arguments.of("run", "#!/bin/sh\n", "script"),
        Arguments.of("main.py", "import os\n\ndef main(a, b):\n    return a\n", "no table"),
        Arguments.of("pom.xml", "<project>\n</project>\n", "XML"),
        Arguments.of("package.json", "{\n  \"name\": \"x\"\n}\n", "JSON document"),
        Arguments.of("small.json", "{\"a\":{\"b\":[1]}}", "JSON document"));
  }

  @ParameterizedTest
  @MethodSource("foreignFiles")
  void aFileOfAnotherKindIsKept(String name, String content, String called) throws IOException {
    Path file = Files.writeString(folder.resolve(name), content, ISO_8859_1);
    Run run = Run.on(GRAPH, "closure - -o", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(called);
    assertThat(file).hasBinaryContent(content.getBytes(ISO_8859_1));
  }

  @Test
  void anEmptyFileAndAnyoneElsesTableAreReplaced() throws IOException {
    Run.on(GRAPH, "closure - -o", Files.createFile(folder.resolve("empty.parquet"))).succeeded();
    Path wide =
        Files.write(
            folder.resolve("wide.txt"),
            "Name\tAge\r\nAnn Lee\t3\r\n".getBytes(StandardCharsets.UTF_16));
    Run.on(GRAPH, "closure - -o", wide).succeeded();
    assertThat(wide).content().startsWith("source,target\n");
  }

  @Test
  void filesThatAreReadWithoutBeingNamedAreInputsToo() throws IOException {
    Path edges = Files.writeString(folder.resolve("k.e"), "1 2\n");
    Path part =
        Files.writeString(Files.createDirectory(folder.resolve("ids")).resolve("0.csv"), "1\n");
    List<Run> runs =
        List.of(
            Run.of("closure", edges, "-o", Files.writeString(folder.resolve("k.v"), "1\n2\n")),
            Run.of("closure", edges, "-o", Files.writeString(folder.resolve("k.properties"), "a")),
            Run.of("closure", edges, "-o", part, "--vertex-file", part.getParent()),
            Run.of("closure", edges, "-o", part, "--from-file", part.getParent()));
    assertThat(runs)
        .allMatch(run -> run.status() == 2 && run.err().contains("overwrite the input"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anOpenDescriptorIsAddedTo() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("g.csv"), "x,y\n");
    Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("/dev/stdout"));
    String script =
        """
        run() { "$0" -XX:TieredStopAtLevel=1 io.graphws.cli.Main closure -q --no-header g.csv -o "$1"; }
        { echo a; run /dev/stdout; echo b; } >log
        { run link.csv; echo c; } >>log
        run /dev/fd/7 7>>log
        run /dev/fd/7 7<log || echo refused >>log
        """;
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script, java).directory(folder.toFile());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    assertThat(shell.start().waitFor()).isZero();
    String table = "source,target\nx,y\n";
    assertThat(folder.resolve("log"))
        .hasContent("a\n" + table + "b\n" + table + "c\n" + table + "refused");
  }
}
