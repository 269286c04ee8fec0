package io.graphws.cli.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** The content of a file, with the options that someone who knew the file might give. */
record Input(String extension, byte[] bytes, List<String> options) {
  static Input text(String extension, String text, String... options) {
    return new Input(extension, text.getBytes(UTF_8), List.of(options));
  }
}
