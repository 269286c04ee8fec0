package io.graphws.loaders.open;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.MalformedGraphException;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the files that a name stands for: itself, the parts in a folder, or a glob's matches. */
public final class Sources {
  /** What Hive and Spark call the folder of the rows whose key is null. */
  private static final String NO_PARTITION = "__HIVE_DEFAULT_PARTITION__";

  private Sources() {}

  /** Returns a file, or the parts in a folder in order of their names. */
  public static List<Source> of(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(Source.of(path));
    }
    List<Source> parts = walk(path, Glob.allIn(path.toString()));
    if (parts.isEmpty()) {
      throw emptyFolder(path.toString());
    }
    return parts;
  }

  public static MalformedGraphException emptyFolder(String name) {
    return new MalformedGraphException(
        name, 0, "the folder has no files, apart from any that start with '.' or '_'");
  }

  /** As {@link #of}, but a name that no file has may be a glob. */
  public static List<Source> matching(String name) throws IOException {
    Glob glob = Glob.parse(name);
    if (glob == null || new File(name).exists()) {
      return of(Path.of(name));
    }
    Path base = Path.of(glob.folder());
    List<Source> matches = Files.isDirectory(base) ? walk(base, glob) : List.of();
    if (matches.isEmpty()) {
      throw new FileSystemException(name, null, "no such file, and none matches it as a glob");
    }
    return matches;
  }

  private static List<Source> walk(Path base, Glob glob) throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        base,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes unused) {
            boolean enter = folder.equals(base) || glob.enters(base.relativize(folder));
            return enter ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes unused) {
            if (glob.takes(base.relativize(file))) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (Glob.isHidden(base.relativize(file))) {
              return FileVisitResult.CONTINUE;
            }
            throw failure instanceof FileSystemLoopException
                ? new FileSystemException(file.toString(), null, "links to a folder above it")
                : failure;
          }
        });
    Collections.sort(found);
    List<Source> parts = new ArrayList<>();
    for (Path file : found) {
      String path = base.relativize(file).toString().replace(File.separatorChar, '/');
      parts.add(Source.of(file, path, partitions(path)));
    }
    return parts;
  }

  /** Tools that write parts keep their own notes in such files, as {@code _SUCCESS}. */
  static boolean isHidden(String name) {
    return name.startsWith(".") || name.startsWith("_");
  }

  /** Returns the columns that the {@code key=value} folders of a relative path stand for. */
  static Map<String, String> partitions(String path) {
    Map<String, String> columns = new LinkedHashMap<>();
    List<String> names = List.of(path.split("/", -1));
    for (String folder : names.subList(0, names.size() - 1)) {
      int equals = folder.indexOf('=');
      if (equals > 0) {
        String value = folder.substring(equals + 1);
        columns.put(
            unescape(folder.substring(0, equals)),
            value.equals(NO_PARTITION) ? "" : unescape(value));
      }
    }
    return columns;
  }

  private static String unescape(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException percentOfItsOwn) {
      return name;
    }
  }
}
