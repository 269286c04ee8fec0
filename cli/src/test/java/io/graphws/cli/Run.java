package io.graphws.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the tool in this JVM. */
record Run(int status, String out, String err) {
  /** The input's lines are separated by " / ", and the arguments by spaces. */
  static Run on(String input, String arguments, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.replace(" / ", "\n").getBytes(UTF_8));
    String[] all =
        Stream.concat(Stream.of(arguments.split(" ")), Stream.of(more).map(Object::toString))
            .toArray(String[]::new);
    int status = Main.run(new Terminal(in, out, err, false, ""), all);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Run of(String arguments, Object... more) {
    return on("", arguments, more);
  }

  Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Returns the first number under a key of the JSON summary. */
  double number(String key) {
    Matcher value = Pattern.compile('"' + key + "\":([-+.\\dE]+)").matcher(succeeded().out);
    assertThat(value.find()).as(key + " in " + out).isTrue();
    return Double.parseDouble(value.group(1));
  }

  /** Returns the second column of the CSV by the first. */
  Map<String, String> column() {
    Map<String, String> cells = new LinkedHashMap<>();
    succeeded()
        .out
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .forEach(row -> cells.put(row[0], row[1]));
    return cells;
  }
}
