package io.graphws.loaders.text;

import io.graphws.loaders.io.WeightParser;
import io.graphws.loaders.spi.BadLineException;
import io.graphws.loaders.spi.Reading;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** Reads a Pajek network. An edge's weight is 1 unless it is given. */
public final class PajekReader extends NumberedReader {
  private final MixedEdges mixed = new MixedEdges(reading);

  /** In a two-mode network, the number of vertices of the first mode. Otherwise 0. */
  private int firstMode;

  private int matrixRow;

  public PajekReader(InputStream text, Reading reading) {
    super(text, reading);
  }

  @Override
  void parseFile() throws IOException {
    reading.note("Pajek");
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
    reading.expect(in.line(), 0, vertexCount, 0);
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
        reading.note(name + " not used");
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
      reading.labels.put(Integer.toString(vertex), in.wordOrQuoted());
    }
  }

  private void parseEdge(boolean directed) {
    int source = vertex();
    int target = vertex();
    String third = reading.wantsWeights() ? in.word() : "";
    // Drawing options such as "c Blue" may stand where the weight would.
    boolean weighted = !third.isEmpty() && !third.matches("(?i)[a-z]{1,2}[12]?|font|lphi|fos");
    mixed.add(
        source,
        target,
        weighted ? new WeightParser(false).parse(third) : MixedEdges.NO_WEIGHT,
        directed);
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
}
