package io.graphws.bench.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;

/** From a file with each kind of id to a file of components, against a short Python script. */
final class RealIds {
  private static final int VERTICES = 2_000_000;
  private static final List<String> KINDS = List.of("small", "long", "uuid", "quoted", "url");

  private RealIds() {}

  private static String spell(String kind, int number, Random random) {
    return switch (kind) {
      case "small" -> Integer.toString(number);
      case "long" -> Long.toString(random.nextLong() >>> 1);
      case "uuid" -> new UUID(random.nextLong(), random.nextLong()).toString();
      case "quoted" -> '"' + spell("uuid", number, random) + '"';
      default -> "https://example.org/wiki/section-" + number % 977 + "/page-" + number;
    };
  }

  static Sheet run(Lab lab) {
    Map<String, Map<String, String>> launchers = lab.launchers();
    Sheet sheet =
        new Sheet("Ids", "On", "graphws, ms", "Script ÷ graphws", "graphws, MB", "Script, MB");
    Map<String, List<Double>> ratios = new LinkedHashMap<>();
    Path labels = lab.folder.resolve("components.csv");
    for (String kind : KINDS) {
      Random random = new Random(2);
      Path file =
          Shape.RANDOM
              .write(VERTICES, number -> spell(kind, number, random), lab.folder.resolve("ids.csv"))
              .file();
      Map<String, Runs> ours = new LinkedHashMap<>();
      Runs script = new Runs();
      for (int round = 0; round < lab.rounds; round++) {
        launchers.forEach(
            (jdk, environment) -> {
              List<Object> arguments = Lab.words("components -o", Lab.removed(labels), file);
              ours.computeIfAbsent(jdk, unused -> new Runs())
                  .add(() -> lab.graphws(environment, lab.engine.threads(), arguments));
            });
        Lab.removed(labels);
        script.addIfPresent(() -> lab.polars("components", file, labels));
      }
      ours.forEach(
          (jdk, runs) -> {
            runs.requireSame("components", script);
            double ratio = script.wall.median() / runs.wall.median();
            ratios.computeIfAbsent(jdk, unused -> new ArrayList<>()).add(ratio);
            sheet.row(
                kind, jdk, runs.wall, Sheet.ratio(ratio), runs.megabytes(), script.megabytes());
          });
    }
    ratios.forEach((jdk, all) -> sheet.row("mean", jdk, "", Sheet.mean(all), "", ""));
    return sheet;
  }
}
