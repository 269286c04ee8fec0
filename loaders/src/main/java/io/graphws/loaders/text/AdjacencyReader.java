package io.graphws.loaders.text;

import io.graphws.loaders.io.Bytes;
import io.graphws.loaders.spi.BadLineException;
import io.graphws.loaders.spi.Limits;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads lines that each give a vertex and then its neighbours. */
public final class AdjacencyReader extends TextReader {
  private static final Pattern WITH_SEPARATOR = Pattern.compile("\\d+[,;].*|.+[:,;]");

  public AdjacencyReader(InputStream text, Reading reading) {
    super(text, reading);
  }

  @Override
  protected void parse() throws IOException {
    if (reading.options.weightColumn != null) {
      throw reading.misused("--weight-column doesn't apply: an adjacency list has no weights");
    }
    reading.note("adjacency list");
    reading.listsBothEnds();
    while (findLine("#%", true)) {
      row(this::parseLine);
    }
  }

  private void parseLine() {
    List<String> ids = new ArrayList<>();
    Character delimiter = reading.options.delimiter;
    while (in.hasWord()) {
      if (delimiter == null || delimiter == ' ' || in.peek() == '"') {
        ids.add(in.wordOrQuoted());
      } else if (!in.accept(delimiter)) {
        ids.add(in.takeWhile(next -> next != delimiter && !Bytes.isLineEnd(next)).strip());
      }
    }
    // All are checked first: a skipped line must leave no vertex behind.
    ids.forEach(id -> Limits.checkId(id.length()));
    if (ids.isEmpty()) {
      return;
    }
    if (delimiter == null && WITH_SEPARATOR.matcher(ids.get(0)).matches()) {
      throw new BadLineException(
          "the id "
              + BadLineException.quote(ids.get(0))
              + " seems to include a separator; --delimiter names it");
    }
    int source = key(ids.get(0));
    edges.addVertex(source);
    ids.subList(1, ids.size()).forEach(target -> edges.addEdge(source, key(target)));
  }
}
