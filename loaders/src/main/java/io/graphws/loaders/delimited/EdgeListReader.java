package io.graphws.loaders.delimited;

import io.graphws.graphs.Graph;
import io.graphws.loaders.delimited.ChunkReport.Sighting;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads an edge list in parallel. Workers take turns to read a chunk and then parse it on their
 * own, so a pipe or a compressed file is as welcome as a plain one, and the text is never all in
 * memory.
 */
public final class EdgeListReader {
  private final int chunkSize;

  public EdgeListReader() {
    this(1 << 18);
  }

  /** Tests use tiny chunks, to put a border everywhere. */
  EdgeListReader(int chunkSize) {
    this.chunkSize = chunkSize;
  }

  public void read(Lookahead input, Reading reading) throws IOException {
    Layout layout = Layout.detect(input, reading);
    input.discard(layout.offset);
    readRows(input, layout, layout.firstLine, reading);
    IdSpaces.keepApart(layout, reading);
  }

  void readRows(Lookahead input, Layout layout, long firstLine, Reading reading)
      throws IOException {
    Chunks chunks = new Chunks(input, layout.delimiter, chunkSize);
    Map<Integer, ChunkReport> reports = new ConcurrentHashMap<>();
    reading
        .engine
        .range(0, reading.engine.threads())
        .forEachIndex(unused -> parseChunks(chunks, layout, reading, reports));
    judge(tally(reports, firstLine, reading), reading);
    if (!layout.header.isEmpty()) {
      reading.afterwards(graph -> warnIfHeaderRepeats(graph, layout, reading));
    }
  }

  private static void parseChunks(
      Chunks chunks, Layout layout, Reading reading, Map<Integer, ChunkReport> reports) {
    Chunks.Chunk chunk = new Chunks.Chunk();
    ChunkParser parser = new ChunkParser(layout, reading);
    try {
      while (chunks.next(chunk)) {
        ChunkReport report = parser.parse(chunk);
        reports.put(chunk.index, report);
        if (report.badLines > 0 && !reading.options.skipBadLines) {
          chunks.stop(); // earlier chunks still finish, so the first bad line is the one reported
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      chunks.stop();
    }
  }

  /** Gives lines their numbers in the file, and returns the first line of each sighting. */
  private static Map<Sighting, Long> tally(
      Map<Integer, ChunkReport> reports, long firstLine, Reading reading) throws IOException {
    Map<Sighting, Long> sightings = new EnumMap<>(Sighting.class);
    long line = firstLine;
    for (ChunkReport report : new TreeMap<>(reports).values()) {
      if (report.overlong) {
        throw reading.malformed(
            line, "the row is longer than the limit of 16 MiB; is a quote left open?");
      }
      for (Map.Entry<Integer, String> bad : report.firstBadLines.entrySet()) {
        reading.badLine(line + bad.getKey(), bad.getValue());
      }
      for (Map.Entry<Sighting, Integer> sighting : report.firstSightings.entrySet()) {
        sightings.putIfAbsent(sighting.getKey(), line + sighting.getValue());
      }
      reading.countBadLines(report.badLines - report.firstBadLines.size());
      reading.countComments(report.comments);
      line += report.lines;
    }
    return sightings;
  }

  private static void judge(Map<Sighting, Long> first, Reading reading) throws IOException {
    Long undirected = first.get(Sighting.UNDIRECTED);
    Long directed = first.get(Sighting.DIRECTED);
    if (undirected != null && directed != null && reading.options.directed == null) {
      throw reading.malformed(
          Math.max(undirected, directed),
          "the type column mixes directed and undirected edges; choose --directed or --undirected");
    }
    if (undirected != null && directed != null && reading.isDirected()) {
      reading.warn(
          "undirected rows, as on line " + undirected + ", were read from source to target only");
    }
    if (undirected != null) {
      reading.declareDirected(false);
    }
    Long point = first.get(Sighting.DECIMAL_POINT);
    Long comma = first.get(Sighting.DECIMAL_COMMA);
    if (point != null && comma != null) {
      throw reading.malformed(
          Math.max(point, comma),
          "weights have both points and commas, so one of them may mark thousands");
    }
    if (comma != null) {
      reading.note("decimal commas");
    }
    if (first.containsKey(Sighting.RAGGED)) {
      reading.warn(
          "rows differ in their number of fields, as on line "
              + first.get(Sighting.RAGGED)
              + "; each was read as one edge (a list of neighbours needs --format=adjacency)");
    }
    if (first.containsKey(Sighting.COMMENT_AS_EDGE)) {
      reading.warn(
          "line "
              + first.get(Sighting.COMMENT_AS_EDGE)
              + " starts like a comment, but has the header's shape and was read as an edge");
    }
  }

  private static void warnIfHeaderRepeats(Graph graph, Layout layout, Reading reading) {
    OptionalInt source = graph.ids().find(layout.nameOf(layout.source));
    OptionalInt target = graph.ids().find(layout.nameOf(layout.target));
    if (source.isPresent()
        && target.isPresent()
        && graph.out().hasArc(source.getAsInt(), target.getAsInt())) {
      reading.warn("a later row repeats the header, and was read as an edge");
    }
  }
}
