package io.graphws.loaders;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphws.loaders.io.Bytes;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a text's format by how it starts, then by its extension. What is left is an edge list. */
final class FormatGuess {
  private static final int HEAD = 1 << 16;

  private FormatGuess() {}

  static GraphFormat of(Lookahead text, Reading reading) throws IOException {
    String head = new String(text.peek(HEAD), ISO_8859_1);
    GraphFormat format = head.isBlank() ? GraphFormat.CSV : byContent(head.stripLeading(), reading);
    format = format != null ? format : GraphFormat.ofExtension(reading.extension());
    if (format == null && resemblesMetis(head, head.length() < HEAD, reading)) {
      return GraphFormat.METIS;
    }
    return format != null ? format : GraphFormat.CSV;
  }

  private static @Nullable GraphFormat byContent(String head, Reading reading) throws IOException {
    if (startsWithAny(head, "%%matrixmarket", "%matrixmarket")) {
      return GraphFormat.MTX;
    } else if (startsWithAny(head, "<?xml", "<graphml", "<!--", "<!doctype", "<html", "<gexf")) {
      return GraphFormat.GRAPHML;
    }
    String start = withoutComments(head);
    if (startsWithAny(start, "*vertices", "*network")) {
      return GraphFormat.PAJEK;
    } else if (startsWithAny(start, "graph", "digraph", "strict")
        && begins(start, "(?i)(strict\\s+)?(di)?graph\\b\\s*(\"[^\\n]*\"|[^\\s,;{]+)?\\s*\\{")) {
      return GraphFormat.DOT;
    } else if (startsWithAny(start, "graph", "creator", "version")
        && begins(start, "((Creator|Version)\\s[^\\n\\r]*\\s+){0,3}graph\\s*\\[")) {
      return GraphFormat.GML;
    } else if (startsWithAny(start, "c", "p") && isDimacs(start)) {
      return GraphFormat.DIMACS;
    }
    refuseLookalike(start, reading);
    return null;
  }

  /** These would split into words, and so pass for an edge list. */
  private static void refuseLookalike(String start, Reading reading) throws IOException {
    if (startsWithAny(start, "{", "[")
        && begins(start, "(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*\\[")) {
      throw reading.malformed(0, "this is JSON; export the edges as CSV");
    } else if (startsWithAny(start, "[INFO] ")) {
      throw reading.malformed(
          0, "this is Maven's log; save the graph with -DoutputType=dot -DoutputFile=deps.dot");
    } else if (startsWithAny(start, "version https://git-lfs")) {
      throw reading.malformed(0, "this is a Git LFS pointer; fetch the file with git lfs pull");
    }
  }

  private static boolean startsWithAny(String text, String... prefixes) {
    for (String prefix : prefixes) {
      if (text.regionMatches(true, 0, prefix, 0, prefix.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean begins(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).lookingAt();
  }

  private static String withoutComments(String head) {
    int at = 0;
    while (at < head.length()) {
      if (head.startsWith("/*", at) && head.indexOf("*/", at) > 0) {
        at = head.indexOf("*/", at) + 2;
      } else if (Bytes.isCommentMark(head.charAt(at)) || head.startsWith("//", at)) {
        while (at < head.length() && !Bytes.isLineEnd(head.charAt(at))) {
          at++;
        }
      } else if (head.charAt(at) <= ' ') {
        at++;
      } else {
        break;
      }
    }
    return head.substring(at);
  }

  private static boolean isDimacs(String start) {
    return start
        .lines()
        .dropWhile(line -> line.isBlank() || line.startsWith("c"))
        .limit(1)
        .anyMatch(line -> line.matches("p\\s+[a-z]+\\s+\\d+\\s+\\d+\\s*"));
  }

  /**
   * METIS has no signature. Its unweighted form shows in lines of differing length that list each
   * other back, which no edge list does by chance.
   */
  private static boolean resemblesMetis(String head, boolean whole, Reading reading) {
    List<String> lines = head.lines().filter(line -> !line.startsWith("%")).toList();
    if (lines.size() < 3 || !lines.get(0).matches("\\s*\\d{1,10}\\s+\\d{1,15}(\\s+0+)?\\s*")) {
      return false;
    }
    int complete = whole ? lines.size() : lines.size() - 1;
    Set<List<Long>> unanswered = new HashSet<>();
    Set<Integer> widths = new HashSet<>();
    long arcs = 0;
    for (long vertex = 1; vertex < complete; vertex++) {
      StringTokenizer words = new StringTokenizer(lines.get((int) vertex));
      widths.add(words.countTokens());
      for (; words.hasMoreTokens(); arcs++) {
        String word = words.nextToken();
        long other =
            word.length() <= 10 && word.chars().allMatch(Character::isDigit)
                ? Long.parseLong(word)
                : 0;
        if (other < vertex
            ? !unanswered.remove(List.of(other, vertex))
            : other < complete && !unanswered.add(List.of(vertex, other))) {
          return false;
        }
      }
    }
    boolean counted =
        !whole || arcs == 2 * Long.parseLong(lines.get(0).strip().split("\\s+", -1)[1]);
    if (whole && counted && unanswered.isEmpty() && widths.equals(Set.of(2))) {
      reading.warn("this could be METIS, but was read as an edge list; --format decides");
    }
    return counted && unanswered.isEmpty() && widths.size() > 1 && (whole || widths.size() > 2);
  }
}
