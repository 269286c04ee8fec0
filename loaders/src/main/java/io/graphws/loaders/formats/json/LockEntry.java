package io.graphws.loaders.formats.json;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** One of the "packages" of a lock file: an installed copy of a package, or a link to one. */
final class LockEntry {
  /** A name in several of a package's lists has the last of these types, as it has for npm. */
  enum Type {
    PEER,
    PROD,
    OPTIONAL,
    DEV;

    Map<String, String> attributes() {
      return Map.of("type", name().toLowerCase(Locale.ROOT));
    }
  }

  final String path;
  final Folder folder;
  final long line;
  final Map<String, String> values = new HashMap<>(4);
  final Map<String, Type> dependencies = new TreeMap<>();

  /** The dependencies that are given as folders. */
  final Set<String> local = new HashSet<>();

  /** The dependencies that come inside the package, and may have no entry. */
  final Set<String> bundled = new HashSet<>();

  final List<String> workspaces = new ArrayList<>();

  LockEntry(String path, Folder folder, long line) {
    this.path = path;
    this.folder = folder;
    this.line = line;
  }

  void read(Cursor json) throws IOException {
    json.members("a package", key -> member(key, json));
  }

  boolean isLink() {
    return "true".equals(values.get("link"));
  }

  /** Returns whether npm only remembers it: nothing needs it, and it is not installed. */
  boolean isExtraneous() {
    return !path.isEmpty() && "true".equals(values.get("extraneous"));
  }

  private void member(String key, Cursor json) throws IOException {
    switch (key) {
      case "name", "version", "link", "resolved", "license", "extraneous" ->
          json.putScalar(key, values);
      case "dependencies" -> dependencies(key, Type.PROD, json);
      case "devDependencies" -> dependencies(key, Type.DEV, json);
      case "peerDependencies" -> dependencies(key, Type.PEER, json);
      case "optionalDependencies" -> dependencies(key, Type.OPTIONAL, json);
      case "bundleDependencies" -> texts(json, bundled);
      case "workspaces" -> {
        if (json.atObject()) {
          json.members(
              key, inner -> texts(json, inner.equals("packages") ? workspaces : new ArrayList<>()));
        } else {
          texts(json, workspaces);
        }
      }
      default -> json.skip();
    }
  }

  private void dependencies(String key, Type type, Cursor json) throws IOException {
    json.members(
        key,
        name -> {
          String range = requireNonNullElse(json.scalar(), "");
          if (range.startsWith("file:") || range.startsWith(".") || range.startsWith("/")) {
            local.add(name);
          }
          dependencies.merge(name, type, (one, other) -> one.compareTo(other) > 0 ? one : other);
        });
  }

  private static void texts(Cursor json, Collection<String> into) throws IOException {
    if (json.atArray()) {
      json.items("a list", () -> into.add(requireNonNullElse(json.scalar(), "")));
    } else {
      json.skip();
    }
  }
}
