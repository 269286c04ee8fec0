package io.graphws.loaders.edges.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.VertexIds;
import io.graphws.loaders.edges.NormalForm;
import io.graphws.loaders.syntax.Bytes;
import io.graphws.loaders.syntax.Numbers;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The ids that deserve a closer look. Each list is in id order.
 *
 * @param first the first few of all of them
 * @param rounded the first that may have lost digits, if there is one
 * @param respellsNumber whether one is a whole number in another spelling
 * @param respellsText whether one is not in its normal form
 */
record Suspects(
    List<String> first, List<String> rounded, boolean respellsNumber, boolean respellsText)
    implements Serializable {
  static final String LIST_SEPARATORS = ",;|";

  private static final int FIRST = 1000;

  static Suspects of(Graph piece, Engine engine) {
    List<String> first = new ArrayList<>();
    List<String> rounded = new ArrayList<>();
    boolean respellsNumber = false;
    boolean respellsText = false;
    for (int vertex : among(piece.ids(), engine)) {
      String id = piece.id(vertex);
      if (first.size() < FIRST) {
        first.add(id);
      }
      if (rounded.isEmpty() && mayBeRounded(id)) {
        rounded.add(id);
      }
      respellsNumber = respellsNumber || !asNumber(id).equals(id);
      respellsText = respellsText || !NormalForm.of(id).equals(id);
    }
    return new Suspects(first, rounded, respellsNumber, respellsText);
  }

  Suspects and(Suspects other) {
    return new Suspects(
        earliest(first, other.first, FIRST),
        earliest(rounded, other.rounded, 1),
        respellsNumber || other.respellsNumber,
        respellsText || other.respellsText);
  }

  private static List<String> earliest(List<String> some, List<String> others, int count) {
    return Stream.concat(some.stream(), others.stream())
        .distinct()
        .sorted(Suspects::compare)
        .limit(count)
        .toList();
  }

  /** Compares text ids as a graph orders them. */
  static int compare(String first, String second) {
    return Arrays.compareUnsigned(first.getBytes(UTF_8), second.getBytes(UTF_8));
  }

  static int[] among(VertexIds ids, Engine engine) {
    return ids.isNumeric()
        ? new int[0]
        : engine.range(0, ids.size()).where(vertex -> isSuspect(ids.utf8(vertex)));
  }

  /** Passes nearly every id of a clean file, so that few need a closer look. */
  private static boolean isSuspect(byte[] id) {
    byte first = id[0];
    boolean suspect =
        first == ' '
            || first == '['
            || id[id.length - 1] == ' '
            || !Bytes.isPrintableAsciiWithout(
                id,
                LIST_SEPARATORS.charAt(0),
                LIST_SEPARATORS.charAt(1),
                LIST_SEPARATORS.charAt(2));
    int at = 0;
    while (at < id.length
        && ((id[at] >= '0' && id[at] <= '9') || (at == 0 && (first == '-' || first == '+')))) {
      at++;
    }
    return suspect
        || (at < id.length && (id[at] == '.' || (id[at] | 0x20) == 'e') && id.length <= 32);
  }

  /** Spreadsheets write a long integer as 1.23457E+11, and a double holds only 2^53 exactly. */
  static boolean mayBeRounded(String id) {
    BigDecimal value = id.indexOf('.') < 0 ? null : Numbers.exact(id);
    return value != null
        && value.scale() <= 0
        && Math.abs(value.doubleValue()) >= (id.contains("E+") ? 1e11 : 0x1p53);
  }

  static String asNumber(String id) {
    return Numbers.isInteger(id) ? id : requireNonNullElse(Numbers.whole(id), id);
  }
}
