package io.graphws.loaders.open;

import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which files below a folder are parts of a graph. Paths are relative to it.
 *
 * @param folder as the user wrote it, so perhaps empty
 * @param depth the most names in a path that the matcher may take
 */
public record Glob(String folder, int depth, PathMatcher matcher) {
  public static Glob allIn(String folder) {
    return new Glob(folder, Integer.MAX_VALUE, below -> true);
  }

  /** Returns null if the name has no wildcard. One that can't be parsed matches nothing. */
  public static @Nullable Glob parse(String name) {
    int wildcard = 0;
    while (wildcard < name.length() && "*?[{".indexOf(name.charAt(wildcard)) < 0) {
      wildcard++;
    }
    if (wildcard == name.length()) {
      return null;
    }
    String slashed = name.replace(File.separatorChar, '/');
    int cut = slashed.lastIndexOf('/', wildcard) + 1;
    String pattern = slashed.substring(cut);
    // A leading **/ also matches no folder at all, as in a shell.
    String glob = pattern.contains("{") ? pattern : pattern.replace("**/", "{**/,}");
    try {
      return new Glob(
          name.substring(0, cut),
          pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length,
          FileSystems.getDefault().getPathMatcher("glob:" + glob.replaceFirst("/$", "")));
    } catch (IllegalArgumentException notAGlob) {
      return new Glob(name.substring(0, cut), 0, below -> false);
    }
  }

  /** Returns whether a folder may hold any. */
  public boolean enters(Path below) {
    return !isHidden(below) && (below.getNameCount() < depth || takes(below));
  }

  /** Returns whether a file matches, or lies in a folder that does. */
  public boolean takes(Path below) {
    return !isHidden(below)
        && Stream.iterate(below, Objects::nonNull, Path::getParent).anyMatch(matcher::matches);
  }

  static boolean isHidden(Path below) {
    return Sources.isHidden(String.valueOf(below.getFileName()));
  }
}
