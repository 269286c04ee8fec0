package io.graphws.loaders.formats.json;

import static java.util.Objects.requireNonNull;

import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.AttributedEdges;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.rows.json.Json;
import io.graphws.loaders.syntax.BadLineException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** npm's package-lock.json, whose "packages" are the folders that installing would make. */
final class PackageLock {
  /** An id is written once for all its edges, so a huge one would ask for huge work. */
  private static final int ID_LENGTH = 1024;

  private static final int LINK_HOPS = 4;

  private record Edge(String target, LockEntry.Type type) {}

  private final Cursor json;
  private final Input input;
  private final Assembly assembly;
  private final Folder root = new Folder("", null);
  private final List<LockEntry> entries = new ArrayList<>();
  private final Map<LockEntry, String> ids = new HashMap<>();
  private final Map<LockEntry, LockEntry> linkTargets = new HashMap<>();
  private final Set<String> absent = new TreeSet<>();
  private boolean found;

  PackageLock(Cursor json, Input input, Assembly assembly) {
    this.json = json;
    this.input = input;
    this.assembly = assembly;
  }

  /** Reads a member of the document, if it is one of this format's. */
  boolean read(String key) throws IOException {
    if (!key.equals("packages") || !json.atObject()) {
      return false;
    }
    found = true;
    json.members(
        key,
        path -> {
          LockEntry entry = new LockEntry(path, root.at(path), json.line());
          if (entry.folder.entry != null) {
            throw Json.repeated(path);
          }
          entry.read(json);
          entry.folder.entry = entry;
          entries.add(entry);
        });
    return true;
  }

  void finish(String version, String projectName) throws IOException {
    if (version.equals("1")) {
      throw new BadLineException(
          "lockfileVersion 1 can't be read; npm install --package-lock-only --lockfile-version=3 upgrades it");
    } else if (!version.equals("2") && !version.equals("3")) {
      throw new BadLineException(
          "lockfileVersion " + BadLineException.shorten(version) + " can't be read, only 2 and 3");
    } else if (!found) {
      throw new BadLineException("the lock file has no \"packages\"");
    }
    input.findings.note(
        root.entry == null ? "npm lock file without the project itself" : "npm lock file");
    leaveOutExtraneous();
    for (LockEntry entry : entries) {
      try {
        if (entry.isLink()) {
          linkTargets.put(entry, targetOf(entry));
        } else {
          ids.put(entry, idOf(entry, projectName));
        }
      } catch (BadLineException e) {
        throw input.findings.malformed(entry.line, e);
      }
    }
    if (root.entry != null) {
      addWorkspaces(root.entry);
    }
    addEdges();
    if (!absent.isEmpty()) {
      input.findings.warn(
          Warning.Kind.CONTENT,
          "the lock file lacks packages that others need, which were left out ("
              + Prose.list(absent)
              + "); npm install mends it");
    }
  }

  private void leaveOutExtraneous() throws IOException {
    Set<LockEntry> unwanted = new LinkedHashSet<>();
    for (LockEntry entry : entries) {
      LockEntry target;
      try {
        target = follow(entry);
      } catch (BadLineException e) {
        throw input.findings.malformed(entry.line, e);
      }
      if (entry.isExtraneous() || (target != null && target.isExtraneous())) {
        unwanted.add(entry);
      }
    }
    if (!unwanted.isEmpty()) {
      entries.removeAll(unwanted);
      unwanted.forEach(entry -> entry.folder.entry = null);
      input.findings.warn(
          Warning.Kind.CONTENT,
          "entries marked extraneous are not installed, and were left out ("
              + Prose.list(unwanted.stream().map(entry -> entry.path).toList())
              + "); npm prune removes them");
    }
  }

  private static String idOf(LockEntry entry, String projectName) {
    String byPlace = entry.folder.name.isEmpty() ? projectName : entry.folder.name;
    String name = entry.values.getOrDefault("name", byPlace);
    String version = entry.values.getOrDefault("version", "");
    return Cursor.id(
        (name.isEmpty() ? "." : name) + (version.isEmpty() ? "" : "@" + version), ID_LENGTH);
  }

  private @Nullable LockEntry follow(LockEntry link) {
    LockEntry entry = link;
    for (int hops = 0; entry != null && entry.isLink() && hops < LINK_HOPS; hops++) {
      String path = entry.values.get("resolved");
      entry = path == null ? null : root.at(path).entry;
    }
    return entry;
  }

  private LockEntry targetOf(LockEntry link) {
    LockEntry entry = follow(link);
    if (entry == null || entry.isLink()) {
      throw new BadLineException(
          "the link " + BadLineException.quote(link.path) + " leads to no package");
    }
    return entry;
  }

  /**
   * The project depends on its workspaces. A link in its node_modules is to one of them, unless
   * some package asked for that folder and it lies outside the workspaces' folders.
   */
  private void addWorkspaces(LockEntry project) {
    Set<String> folders = new HashSet<>();
    for (String pattern : project.workspaces) {
      folders.add(pattern.split("/?[*?{\\[]|/$", 2)[0].replaceFirst("^\\./", ""));
    }
    Set<String> askedFor = new HashSet<>();
    entries.forEach(entry -> askedFor.addAll(entry.local));
    linkTargets.forEach(
        (link, target) -> {
          String name = link.folder.name;
          if (!folders.isEmpty()
              && link.equals(root.resolve(name))
              && (!askedFor.contains(name) || liesIn(folders, target.path))) {
            project.dependencies.put(name, LockEntry.Type.PROD);
          }
        });
  }

  private static boolean liesIn(Set<String> folders, String path) {
    String above = path.substring(0, Math.max(0, path.lastIndexOf('/')));
    return folders.contains(path) || folders.contains(above);
  }

  private void addEdges() throws IOException {
    Map<String, Set<Edge>> edgesById = new HashMap<>();
    Set<String> merged = new TreeSet<>();
    AttributedEdges edges = new AttributedEdges(input, assembly, "type");
    for (LockEntry entry : entries) {
      String id = ids.get(entry);
      if (id == null) {
        continue;
      }
      edges.addVertex(id);
      entry.values.putIfAbsent("name", entry.folder.name);
      if (input.options.names) {
        assembly.labels.put(id, entry.values);
      }
      Set<Edge> own = edgesOf(entry);
      if (edgesById.containsKey(id) && !own.equals(edgesById.get(id))) {
        merged.add(id);
      }
      Set<Edge> all = edgesById.computeIfAbsent(id, unused -> new HashSet<>());
      for (Edge edge : own) {
        if (all.add(edge)) {
          edges.add(id, edge.target(), true, edge.type().attributes(), entry.line);
        }
      }
    }
    edges.finish(true);
    if (!merged.isEmpty()) {
      input.findings.warn(
          Warning.Kind.CONTENT,
          "installed copies of "
              + Prose.list(merged)
              + " resolve their dependencies differently, and were read as one vertex with the edges of all");
    }
  }

  private Set<Edge> edgesOf(LockEntry entry) {
    Set<Edge> edges = new LinkedHashSet<>();
    entry.dependencies.forEach(
        (name, type) -> {
          LockEntry copy = entry.folder.resolve(name);
          if (copy != null) {
            edges.add(
                new Edge(requireNonNull(ids.get(linkTargets.getOrDefault(copy, copy))), type));
          } else if (type != LockEntry.Type.OPTIONAL
              && type != LockEntry.Type.PEER
              && !entry.bundled.contains(name)
              && !entry.path.startsWith("../")) {
            absent.add(name);
          }
        });
    return edges;
  }
}
