package io.graphws.loaders.formats.lines;

import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.MixedEdges;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Bytes;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a Pajek network. An edge's weight is 1 unless it is given. */
public final class PajekReader extends NumberedReader {
  private static final int TITLE_LINES = 10;

  private final MixedEdges mixed = new MixedEdges(input, assembly);

  /** In a two-mode network, the number of vertices of the first mode. Otherwise 0. */
  private int firstMode;

  private int matrixRow;

  public PajekReader(Input input, Assembly assembly) throws IOException {
    super(input, assembly);
  }

  /** Returns whether a network starts below a title. An edge list may have the id "*Vertices". */
  public static boolean hasTitle(Head head, boolean named) {
    List<String> lines =
        head.lines().stream()
            .map(line -> line.strip().toLowerCase(Locale.ROOT))
            .filter(line -> !line.startsWith("%"))
            .toList();
    return lines.stream()
            .limit(TITLE_LINES + 1)
            .anyMatch(line -> line.matches("\\*vertices[\\s\\d]++"))
        && (named
            || !head.whole()
            || lines.stream()
                .anyMatch(line -> line.matches("\\*((arcs|edges)(list)?|matrix)( *:.*)?")));
  }

  @Override
  void parseFile() throws IOException {
    findings.note("Pajek");
    for (int i = 0; i < TITLE_LINES && findLine("%", true) && in.peek() != '*'; i++) {
      findings.count(Counted.TITLE_LINES, 1);
      in.skipLine();
    }
    String section = nextSection();
    if (section.equals("*network")) {
      in.skipLine();
      section = nextSection();
    }
    if (!section.equals("*vertices")) {
      throw new BadLineException("expected a line such as '*Vertices 5'");
    }
    vertexCount = count("the number of vertices");
    firstMode = in.hasWord() ? (int) in.integer("the size of the first mode", 0, vertexCount) : 0;
    expect(in.line(), 0, vertexCount, 0);
    parseSection(this::parseVertex);
    boolean directedIfEmpty = true;
    for (section = nextSection(); !section.isEmpty(); section = nextSection()) {
      directedIfEmpty &= !section.startsWith("*edges");
      parseSection(section);
    }
    mixed.finish(directedIfEmpty);
  }

  private String nextSection() {
    return findLine("%", true) ? in.word().toLowerCase(Locale.ROOT) : "";
  }

  private void parseSection(String name) throws IOException {
    switch (name) {
      case "*arcs", "*edges" -> parseSection(() -> parseEdge(name.equals("*arcs")));
      case "*arcslist", "*edgeslist" -> parseSection(() -> parseList(name.equals("*arcslist")));
      case "*matrix" -> {
        matrixRow = 0;
        parseSection(this::parseMatrixRow);
        checkCount(firstMode > 0 ? firstMode : vertexCount, matrixRow, "rows");
      }
      case "*partition", "*vector", "*permutation", "*cluster" -> {
        findings.note(name + " not used");
        in.skipLine();
        findLine("%", true);
        parseSection(() -> {}); // its own *Vertices line, and the values
      }
      case "*network", "*vertices" ->
          throw new BadLineException("a second network starts here; give each a file of its own");
      default -> throw new BadLineException("unknown section " + BadLineException.quote(name));
    }
  }

  private void parseSection(Runnable line) throws IOException {
    in.skipLine();
    while (findLine("%", true) && in.peek() != '*') {
      row(line);
    }
  }

  private void parseVertex() {
    int vertex = vertex();
    if (in.hasWord()) {
      assembly.labels.put(Integer.toString(vertex), in.peek() == '"' ? quotedLabel() : in.word());
    }
  }

  /** Some writers escape a quote with a backslash, and others end a label in one, as in "C:\". */
  private String quotedLabel() {
    String rest = in.takeWhile(next -> !Bytes.isLineEnd(next));
    String label = unquoted(rest, true);
    label = label != null ? label : unquoted(rest, false);
    if (label == null) {
      throw new BadLineException("a quote is never closed");
    }
    return label;
  }

  /** Returns null if the quotes don't pair up when read in this way. A doubled quote is one. */
  private static @Nullable String unquoted(String rest, boolean escapes) {
    StringBuilder label = new StringBuilder();
    int at = 1;
    while (at < rest.length()) {
      if (rest.startsWith("\"\"", at) || (escapes && rest.startsWith("\\\"", at))) {
        label.append('"');
        at += 2;
      } else if (rest.charAt(at) != '"') {
        label.append(rest.charAt(at++));
      } else {
        boolean ends = at + 1 == rest.length() || Bytes.isBlank(rest.charAt(at + 1));
        return ends || !escapes ? label.toString() : null;
      }
    }
    return null;
  }

  private void parseEdge(boolean directed) {
    int source = vertex();
    int target = vertex();
    String third = options.readsWeights() ? in.word() : "";
    // Drawing options such as "c Blue" may stand where the weight would.
    boolean weighted = !third.isEmpty() && !third.matches("(?i)[a-z]{1,2}[12]?|font|lphi|fos");
    mixed.add(source, target, weighted ? weight(third) : MixedEdges.NO_WEIGHT, directed);
  }

  private void parseList(boolean directed) {
    int source = vertex();
    IntArrayList targets = new IntArrayList();
    while (in.hasWord()) {
      targets.add(vertex());
    }
    for (int i = 0; i < targets.size(); i++) {
      mixed.add(source, targets.getInt(i), MixedEdges.NO_WEIGHT, directed);
    }
  }

  private void parseMatrixRow() {
    if (++matrixRow > (firstMode > 0 ? firstMode : vertexCount)) {
      throw new BadLineException("the matrix has too many rows");
    }
    DoubleArrayList values = new DoubleArrayList();
    while (values.size() < vertexCount - firstMode) {
      values.add(in.weight());
    }
    in.expectLineEnd();
    for (int column = 0; column < values.size(); column++) {
      if (values.getDouble(column) != 0) {
        mixed.add(matrixRow, firstMode + column + 1, values.getDouble(column), firstMode == 0);
      }
    }
  }

  private double weight(String word) {
    try {
      return in.weights.parse(word);
    } catch (BadLineException e) {
      return findings.badWeight(e);
    }
  }
}
