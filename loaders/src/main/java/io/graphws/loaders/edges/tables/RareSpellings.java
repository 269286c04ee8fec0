package io.graphws.loaders.edges.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.VertexIds;
import io.graphws.loaders.edges.NormalForm;
import io.graphws.loaders.edges.Pieces;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Bytes;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Finds an id that is another but for its letter case, a full stop at its end, or full-width
 * letters. Such ids may well differ, so it takes one that is rare beside the other to suggest a
 * slip.
 */
final class RareSpellings {
  private static final int MOST_PAIRS = 1000;

  /** Where more than one id in this many has a twin, their differences are meant, as in Base64. */
  private static final int MEANT = 20;

  private static final int FEW_PAIRS = 3;

  private RareSpellings() {}

  /** Two ids in order. */
  private record Twins(String first, String second) implements Serializable {}

  /** The first few twins, and how many there are among how many ids. */
  private record Found(List<Twins> twins, long count, long ids) implements Serializable {
    Found and(Found other) {
      List<Twins> both = new ArrayList<>(twins);
      both.addAll(other.twins);
      both.sort(Comparator.comparing(Twins::second, Suspects::compare));
      return new Found(
          new ArrayList<>(both.subList(0, Math.min(both.size(), MOST_PAIRS))),
          count + other.count,
          ids + other.ids);
    }
  }

  static void warn(Pieces graph, Findings findings) {
    if (!graph.ask(RareSpellings::hasUnfolded, Boolean::logicalOr)) {
      return;
    }
    Found found = graph.askOfVertices(RareSpellings::folded, RareSpellings::twinsIn, Found::and);
    if (found.count == 0 || found.count > Math.max(FEW_PAIRS, found.ids / MEANT)) {
      return;
    }
    List<String> ids = new ArrayList<>();
    found.twins.forEach(pair -> Collections.addAll(ids, pair.first, pair.second));
    long[] edges = Incidence.degrees(graph, ids);
    for (int at = 0; at < edges.length; at += 2) {
      int rare = edges[at] < edges[at + 1] ? at : at + 1;
      if (isRare(edges[rare], edges[rare ^ 1])) {
        findings.warn(
            Warning.Kind.IDS,
            "ids such as "
                + BadLineException.quote(ids.get(rare ^ 1))
                + " and "
                + BadLineException.quote(ids.get(rare))
                + " are two vertices, though alike but for letter case, width or a full stop; mend the second, which is rare, or --exact-ids confirms two");
        return;
      }
    }
  }

  private static boolean isRare(long edges, long twinsEdges) {
    return edges <= 1 ? twinsEdges > 1 : twinsEdges >= 4 * edges;
  }

  private static String folded(String id) {
    String narrow = NormalForm.of(id);
    StringBuilder text = new StringBuilder(narrow);
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      text.setCharAt(
          at, next > '\uFF00' && next < '\uFF5F' ? (char) (next - '\uFF00' + ' ') : next);
    }
    if (text.length() > 1 && text.charAt(text.length() - 1) == '.') {
      text.setLength(text.length() - 1);
    }
    return text.toString().toLowerCase(Locale.ROOT);
  }

  private static boolean hasUnfolded(Graph piece, Engine engine) {
    VertexIds ids = piece.ids();
    return !ids.isNumeric()
        && engine.range(0, ids.size()).where(vertex -> mayFold(ids.utf8(vertex))).length > 0;
  }

  private static boolean mayFold(byte[] id) {
    for (byte next : id) {
      if (next < 0 || (next >= 'A' && next <= 'Z')) {
        return true;
      }
    }
    return id[id.length - 1] == '.';
  }

  /** Makes strings only of the few ids whose hashes meet. */
  private static Found twinsIn(Graph piece, Engine engine) {
    VertexIds ids = piece.ids();
    long[] hashes = new long[ids.size()];
    engine
        .range(0, ids.size())
        .forEach(
            (from, until) -> {
              for (int vertex = from; vertex < until; vertex++) {
                hashes[vertex] = foldedHash(ids.utf8(vertex));
              }
            });
    Long2IntMap firsts = new Long2IntOpenHashMap();
    List<Twins> twins = new ArrayList<>();
    long count = 0;
    for (int vertex : mayRepeat(hashes, engine)) {
      int first = firsts.getOrDefault(hashes[vertex], vertex);
      if (first == vertex) {
        firsts.put(hashes[vertex], vertex);
      } else if (areTwins(ids.text(first), ids.text(vertex)) && count++ < MOST_PAIRS) {
        twins.add(new Twins(ids.text(first), ids.text(vertex)));
      }
    }
    return new Found(twins, count, ids.size());
  }

  private static int[] mayRepeat(long[] hashes, Engine engine) {
    int shift = Math.max(34, Long.numberOfLeadingZeros(16L * hashes.length + 1));
    BitSet once = new BitSet(1 << (Long.SIZE - shift));
    BitSet twice = new BitSet();
    for (long hash : hashes) {
      int bit = (int) (hash >>> shift);
      (once.get(bit) ? twice : once).set(bit);
    }
    return engine.range(0, hashes.length).where(at -> twice.get((int) (hashes[at] >>> shift)));
  }

  private static long foldedHash(byte[] id) {
    boolean ascii = Bytes.isAscii(id);
    byte[] text = ascii ? id : folded(new String(id, UTF_8)).getBytes(UTF_8);
    int length = text.length - (ascii && id.length > 1 && id[id.length - 1] == '.' ? 1 : 0);
    long hash = length;
    for (int at = 0; at < length; at++) {
      hash = (hash + (text[at] | 0x20)) * 0x9E3779B97F4A7C15L;
    }
    return HashCommon.mix(hash);
  }

  /**
   * Single letters are often told apart by case, and other likenesses have warnings of their own.
   */
  private static boolean areTwins(String first, String second) {
    return folded(first).equals(folded(second))
        && (first.length() > 1 || !first.equalsIgnoreCase(second))
        && !NormalForm.of(first).equals(NormalForm.of(second))
        && !Suspects.asNumber(first).equals(Suspects.asNumber(second));
  }
}
