package io.graphws.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes the licence and notices of each jar that the archives ship. The build runs it. */
public final class Licenses {
  private static final Pattern LEGAL_FILE =
      Pattern.compile(
          "(?i)(?!.*\\.class$)((.*/)?[^/]*(licen[cs]e|notice|copying)[^/]*"
              + "|META-INF/(AL2\\.0|LGPL2\\.1)|about[^/]*\\.html)");

  /** Where license-maven-plugin keeps each licence's terms. */
  private static final Map<String, String> TERMS =
      Map.of(
          "Apache-2.0", "apache_v2/license.txt",
          "BSD-2-Clause", "bsd_2/license.txt.ftl",
          "BSD-3-Clause", "bsd_3/license.txt.ftl",
          "EPL-1.0", "epl_only_v1/license.txt",
          "EPL-2.0", "epl_only_v2/license.txt",
          "MIT", "mit/license.txt.ftl");

  private Licenses() {}

  /** One project's code in a jar. */
  private record Work(
      String jar, String name, String license, String years, String holder, String source) {
    String notice() {
      String copyright = ("Copyright " + years).strip() + " " + holder + "\n";
      return name
          + "\n"
          + (holder.isEmpty() ? "" : copyright)
          + ("Licence: " + license + "\nSource code: " + source + "\n");
    }

    String terms(Path folder) throws IOException {
      if (license.equals("0BSD")) {
        return "This licence sets no conditions: https://spdx.org/licenses/0BSD.html\n";
      } else if (!TERMS.containsKey(license)) {
        throw new IllegalArgumentException(jar + ": no terms are known for " + license);
      }
      return Files.readString(folder.resolve(TERMS.get(license)))
          .replace("${copyright.years}", years)
          .replace("${copyright.holder}", holder)
          .replace("${organizationName}", "copyright holder");
    }
  }

  /** Takes the list of works, the folder of terms, the class path, and the folder to write in. */
  public static void main(String[] arguments) throws IOException {
    List<Work> works = read(Path.of(arguments[0]));
    Map<String, File> jars = byName(arguments[2]);
    Set<String> listed = new TreeSet<>(works.stream().map(Work::jar).toList());
    requireAll(jars.keySet(), listed, arguments[0] + " has no licence for ");
    requireAll(listed, jars.keySet(), arguments[0] + " lists what is not shipped: ");
    Path folder = Path.of(arguments[3]);
    for (Work work : works) {
      Files.writeString(
          Files.createDirectories(folder.resolve(work.jar()))
              .resolve("LICENSE-" + work.name().replace(' ', '-') + ".txt"),
          work.notice() + "\n" + work.terms(Path.of(arguments[1])));
    }
    for (Map.Entry<String, File> jar : jars.entrySet()) {
      unpackLegalFiles(jar.getValue(), folder.resolve(jar.getKey()));
    }
  }

  private static List<Work> read(Path list) throws IOException {
    List<Work> works = new ArrayList<>();
    for (String line : Files.readAllLines(list)) {
      if (!line.startsWith("#")) {
        String[] cells = line.split(" *\\| *", -1);
        works.add(new Work(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]));
      }
    }
    return works;
  }

  /** Names the jars without their versions. */
  private static Map<String, File> byName(String classPath) {
    Map<String, File> jars = new TreeMap<>();
    for (String path : classPath.split(File.pathSeparator, -1)) {
      File jar = new File(path);
      jars.put(jar.getName().replaceFirst("-\\d.*", ""), jar);
    }
    return jars;
  }

  private static void requireAll(Set<String> names, Set<String> among, String complaint) {
    List<String> missing = names.stream().filter(name -> !among.contains(name)).toList();
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(complaint + String.join(", ", missing));
    }
  }

  private static void unpackLegalFiles(File jar, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL_FILE.matcher(entry.getName()).matches()) {
          String name = entry.getName().replace("META-INF/", "").replace('/', '-');
          try (InputStream text = zip.getInputStream(entry)) {
            Files.write(folder.resolve(name), text.readAllBytes());
          }
        }
      }
    }
  }
}
