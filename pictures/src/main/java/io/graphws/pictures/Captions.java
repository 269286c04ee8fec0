package io.graphws.pictures;

import io.graphws.pictures.Picture.Vertex;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The text in each vertex's box. No two read alike. */
final class Captions {
  /** The most cells for a label. */
  private static final int LABEL_CELLS = 44;

  /** The most cells for the id that follows a name which several vertices have. */
  private static final int ID_CELLS = 20;

  private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}|^\\p{Z}+|(?<!\\p{Z})\\p{Z}++$");

  private Captions() {}

  static List<String> shortened(List<Vertex> vertices) {
    return of(vertices, LABEL_CELLS, ID_CELLS);
  }

  static List<String> whole(List<Vertex> vertices) {
    return of(vertices, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  private static List<String> of(List<Vertex> vertices, int labelCells, int idCells) {
    List<String> labels = vertices.stream().map(vertex -> Labels.visible(vertex.label())).toList();
    List<String> captions = Abbreviations.of(labels, labelCells);
    for (List<Integer> namesakes : alike(labels)) {
      List<Integer> named = namesakes.stream().filter(i -> vertices.get(i).isNamed()).toList();
      List<String> ids =
          Abbreviations.of(
              named.stream().map(i -> Labels.visible(vertices.get(i).id())).toList(), idCells);
      for (int i = 0; i < named.size(); i++) {
        captions.set(named.get(i), captions.get(named.get(i)) + " (" + ids.get(i) + ")");
      }
    }
    for (int i = 0; i < captions.size(); i++) {
      if (vertices.get(i).isMerged()) {
        int others = vertices.get(i).members().size() - 1;
        captions.set(i, String.format(Locale.ROOT, "%s + %,d more", captions.get(i), others));
      }
    }
    number(captions);
    return captions;
  }

  /** The last resort, for those that differ only in what can't be seen, or in too many places. */
  private static void number(List<String> captions) {
    Set<String> taken = new HashSet<>(captions.stream().map(Captions::look).toList());
    for (List<Integer> twins : alike(captions)) {
      int number = 0;
      for (int twin : twins) {
        String numbered;
        do {
          numbered = captions.get(twin) + " #" + ++number;
        } while (!taken.add(look(numbered)));
        captions.set(twin, numbered);
      }
    }
  }

  /** Returns the places of each set of texts that read alike. */
  private static Collection<List<Integer>> alike(List<String> texts) {
    Map<String, List<Integer>> places = new LinkedHashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      places.computeIfAbsent(look(texts.get(i)), look -> new ArrayList<>()).add(i);
    }
    return places.values().stream().filter(set -> set.size() > 1).toList();
  }

  private static String look(String text) {
    return Normalizer.normalize(UNSEEN.matcher(text).replaceAll(""), Normalizer.Form.NFKC);
  }
}
