package io.graphws.loaders.formats.ontology;

import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Limits;
import java.util.regex.Pattern;

/** What follows a tag in OBO: a value, then perhaps {@code {modifiers}} and a {@code ! comment}. */
final class OboValue {
  private static final Pattern DENIAL =
      Pattern.compile("[{,]\\s*+(cardinality|maxCardinality)\\s*+=\\s*+\"?0++\"?\\s*+[,}]");

  private final String raw;
  private int at;

  OboValue(String raw) {
    this.raw = raw.strip();
  }

  /** Returns the next word. */
  String id(String what) {
    String id = until(" \t!{");
    if (id.isEmpty()) {
      throw new BadLineException(what + " is missing");
    }
    while (at < raw.length() && raw.charAt(at) <= ' ') {
      at++;
    }
    return Limits.checkId(id);
  }

  /** Returns the next word, which must be the value's last. */
  String lastId(String what) {
    String id = id(what);
    if (raw.startsWith("{", at) && raw.indexOf('}', at) < 0) {
      throw new BadLineException("a '{' is never closed");
    } else if (at < raw.length() && raw.charAt(at) != '!' && raw.charAt(at) != '{') {
      throw new BadLineException(
          "unexpected " + BadLineException.quote(raw.substring(at)) + " after " + what);
    }
    return id;
  }

  /** Returns whether the modifiers after the last id say that there is no such relationship. */
  boolean denies() {
    return raw.startsWith("{", at)
        && DENIAL.matcher(raw).region(at, raw.indexOf('}', at) + 1).find();
  }

  /** Returns the text in quotes that a definition or a synonym starts with, or else all of it. */
  String quotedOrText() {
    if (!raw.startsWith("\"")) {
      return text();
    }
    at++;
    return until("\"");
  }

  /** Returns the whole value. Chemical names have braces that nobody escapes, and these stay. */
  String text() {
    StringBuilder text = new StringBuilder(until("!{"));
    while (raw.startsWith("{", at) && !opensModifiers()) {
      at++;
      text.append('{').append(until("!{"));
    }
    return text.toString().strip();
  }

  private boolean opensModifiers() {
    int end = at + 1;
    while (end < raw.length() && "={}()[]".indexOf(raw.charAt(end)) < 0) {
      end++;
    }
    return raw.startsWith("=", end) && (at == 0 || raw.charAt(at - 1) <= ' ');
  }

  /** Decodes up to the first of some characters that is not escaped. */
  private String until(String stops) {
    StringBuilder text = new StringBuilder();
    while (at < raw.length() && stops.indexOf(raw.charAt(at)) < 0) {
      char next = raw.charAt(at++);
      text.append(next == '\\' && at < raw.length() ? unescaped(raw.charAt(at++)) : next);
    }
    return text.toString();
  }

  private static char unescaped(char escape) {
    return switch (escape) {
      case 'n' -> '\n';
      case 't' -> '\t';
      case 'W' -> ' ';
      default -> escape;
    };
  }
}
