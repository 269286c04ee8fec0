package io.graphws.cli.differential;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collection;
import java.util.function.Function;

/** Helps to spell JSON and XML. */
final class Markup {
  private Markup() {}

  static String json(String text) {
    return TextNode.valueOf(text).toString();
  }

  static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("'", "&apos;")
        .replace("\n", "&#10;");
  }

  static <T> String each(Collection<T> items, String separator, Function<T, String> spelling) {
    return items.stream().map(spelling).collect(joining(separator));
  }
}
