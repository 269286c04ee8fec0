package io.graphws.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a process printed, on both streams. */
record Printout(String text) {
  static Printout of(Map<String, String> environment, List<?> command) {
    ProcessBuilder builder =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .redirectErrorStream(true);
    builder.environment().remove("JAVA_OPTS");
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed:\n" + text);
      }
      return new Printout(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the numbers in a pattern's first group, from every match. */
  List<Double> numbers(String pattern) {
    List<Double> numbers =
        Pattern.compile(pattern)
            .matcher(text)
            .results()
            .flatMap(match -> Stream.of(match.group(1).split(",", -1)))
            .map(Double::valueOf)
            .toList();
    if (numbers.isEmpty()) {
      throw new IllegalStateException("no " + pattern + " in:\n" + text);
    }
    return numbers;
  }

  List<Double> json(String key) {
    return numbers('"' + key + "\": ?\\[?([-+.\\deE]+(,[-+.\\deE]+)*)");
  }

  double value(String key) {
    return json(key).get(0);
  }
}
