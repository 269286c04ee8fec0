package io.graphws.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.ZipParts;
import io.graphws.loaders.syntax.BadLineException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The zip archive that a workbook is, whose parts are XML and refer to each other. */
final class Archive implements Closeable {
  /** The most that a part other than a sheet or the shared strings may unpack to. */
  private static final int SMALL_PART_BYTES = 32 << 20;

  /** A part that another refers to. Its type is the last word of a URI, such as "styles". */
  record Relation(String type, String part) {}

  final long packedBytes;

  private final Input input;
  private final ZipFile zip;

  /** By name in lower case, since the names of parts ignore case. */
  private final Map<String, ZipEntry> entries = new HashMap<>();

  Archive(Input input) throws IOException {
    if (input.bytes().startsWith("\320\317\021\340")) {
      throw input.findings.malformed(
          0, "this is an .xls workbook, or has a password; save it as .xlsx without one");
    }
    ZipParts.open(input).close(); // which holds it to the limits of any archive
    this.input = input;
    this.packedBytes = Files.size(input.seekableFile());
    this.zip = new ZipFile(input.seekableFile().toFile(), ISO_8859_1);
    zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
  }

  private static String key(String name) {
    return name.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  long size(String part) throws IOException {
    return entry(part).getSize();
  }

  private ZipEntry entry(String part) throws IOException {
    ZipEntry entry = entries.get(key(part));
    if (entry == null) {
      throw input.findings.malformed(
          0, "this is no whole .xlsx workbook: it lacks " + BadLineException.quote(part));
    }
    return entry;
  }

  Xml open(String part) throws IOException {
    return new Xml(new PartStream(zip, entry(part), input), input.findings);
  }

  Xml openSmall(String part) throws IOException {
    if (size(part) > SMALL_PART_BYTES) {
      throw input.findings.malformed(
          0, BadLineException.quote(part) + " is larger than the limit of 32 MiB");
    }
    return open(part);
  }

  /** Returns by id what a part refers to, or the archive itself if the name is empty. */
  Map<String, Relation> relations(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Relation> relations = new LinkedHashMap<>();
    try (Xml xml = openSmall(folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
      while (xml.nextElement()) {
        String type = xml.attribute("Type");
        String target = xml.attribute("Target");
        if (!target.isEmpty()) {
          relations.put(
              xml.attribute("Id"),
              new Relation(type.substring(type.lastIndexOf('/') + 1), resolve(folder, target)));
        }
      }
    }
    return relations;
  }

  private static String resolve(String folder, String target) {
    List<String> steps = new ArrayList<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
      if (step.equals("..") && !steps.isEmpty()) {
        steps.remove(steps.size() - 1);
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
