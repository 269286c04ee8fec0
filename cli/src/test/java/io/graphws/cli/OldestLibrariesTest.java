package io.graphws.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * On a cluster, Spark's own versions of some libraries replace ours. The build copies those of the
 * oldest Spark that is supported.
 */
class OldestLibrariesTest {
  private static final Pattern LIBRARY =
      Pattern.compile("org/apache/commons/|com/fasterxml/|com/github/luben/|org/tukaani/");

  /** A class, a field or a method in a constant pool, as javap shows it. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "= (?:Class|\\w+ref) .*// +((?:" + LIBRARY + ")[\\w/$]+)(?:\\.\"?([^\":]+)\"?:(\\S+))?");

  @Test
  void haveEveryClassAndMemberThatTheReadersAndWritersUse() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (File jar : new File("target/oldest-libraries").listFiles()) {
      jars.add(jar.toURI().toURL());
    }
    List<MatchResult> references = REFERENCE.matcher(constantPools()).results().toList();
    assertThat(references).anyMatch(reference -> "<init>".equals(reference.group(2)));
    try (URLClassLoader oldest = new URLClassLoader(jars.toArray(URL[]::new), null)) {
      assertThat(references.stream().filter(use -> !exists(use, oldest)).map(MatchResult::group))
          .isEmpty();
    }
  }

  private static String constantPools() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-v", "-p"));
    for (String module : List.of("loaders", "parquet", "xlsx", "frontend")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "target/classes/io"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (LIBRARY.matcher(Files.readString(file, ISO_8859_1)).find()) {
            arguments.add(file.toString());
          }
        }
      }
    }
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider javap = ToolProvider.findFirst("javap").orElseThrow();
    assertThat(javap.run(out, out, arguments.toArray(String[]::new))).isZero();
    return listing.toString();
  }

  private static boolean exists(MatchResult reference, ClassLoader libraries) {
    String name = reference.group(2);
    String descriptor = reference.group(3);
    try {
      Class<?> owner = Class.forName(reference.group(1).replace('/', '.'), false, libraries);
      if (name == null) {
        return true;
      } else if (!descriptor.startsWith("(")) {
        return owner.getField(name).getType().descriptorString().equals(descriptor);
      }
      MethodType type = MethodType.fromMethodDescriptorString(descriptor, libraries);
      return name.equals("<init>")
          ? owner.getDeclaredConstructor(type.parameterArray()) != null
          : Stream.of(owner.getMethods())
              .anyMatch(
                  method ->
                      method.getName().equals(name)
                          && type.equals(
                              MethodType.methodType(
                                  method.getReturnType(), method.getParameterTypes())));
    } catch (ReflectiveOperationException | TypeNotPresentException e) {
      return false;
    }
  }
}
