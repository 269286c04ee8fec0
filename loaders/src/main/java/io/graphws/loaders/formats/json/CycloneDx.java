package io.graphws.loaders.formats.json;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.AttributedEdges;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.syntax.BadLineException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A CycloneDX bill of materials. Components and services are vertices, and each "dependsOn" is an
 * edge. That one component is nested in another is no dependency.
 */
final class CycloneDx {
  /** A ref is written once for all its edges, so a huge one would ask for huge work. */
  private static final int REF_LENGTH = 4096;

  /** The start of a ref into another bill, which this one needn't declare. */
  private static final String BOM_LINK = "urn:cdx:";

  private static final Set<String> ATTRIBUTES =
      Set.of("bom-ref", "name", "version", "group", "purl", "cpe", "type", "scope", "publisher");

  private record Component(Map<String, String> attributes, long line) {}

  private record Dependency(String ref, Set<String> dependsOn, long line) {}

  private final Cursor json;
  private final Input input;
  private final Assembly assembly;
  private final List<Component> components = new ArrayList<>();
  private final List<Dependency> dependencies = new ArrayList<>();
  private final Map<String, String> namesByRef = new HashMap<>();
  private final Set<String> undeclared = new TreeSet<>();
  private boolean found;

  CycloneDx(Cursor json, Input input, Assembly assembly) {
    this.json = json;
    this.input = input;
    this.assembly = assembly;
  }

  /** Reads a member of the document, if it is one of this format's. */
  boolean read(String key) throws IOException {
    if (key.equals("metadata") && json.atObject()) {
      json.members(key, this::metadata);
      return true;
    } else if (json.atArray() && (key.equals("components") || key.equals("services"))) {
      json.items(key, this::component);
    } else if (json.atArray() && key.equals("dependencies")) {
      json.items(key, this::dependency);
    } else {
      return false;
    }
    found = true;
    return true;
  }

  boolean wasFound() {
    return found;
  }

  private void metadata(String key) throws IOException {
    if (key.equals("component") && json.atObject()) {
      component();
    } else {
      json.skip();
    }
  }

  private void component() throws IOException {
    long line = json.line();
    Map<String, String> attributes = new HashMap<>();
    json.members(
        "a component",
        key -> {
          if (key.equals("components") || key.equals("services")) {
            json.items(key, this::component);
          } else if (ATTRIBUTES.contains(key)) {
            json.putScalar(key, attributes);
          } else {
            json.skip();
          }
        });
    attributes.values().removeIf(String::isEmpty);
    if (attributes.containsKey("name")) {
      String version = attributes.get("version");
      attributes.put("label", attributes.get("name") + (version == null ? "" : "@" + version));
    }
    if (idOf(attributes) == null) {
      input.findings.badLine(line, "a component has neither a bom-ref nor a name");
    } else {
      components.add(new Component(Map.copyOf(attributes), line));
    }
  }

  private static @Nullable String idOf(Map<String, String> component) {
    String name = component.get("label");
    if (name != null && component.containsKey("group")) {
      name = component.get("group") + "/" + name;
    }
    return component.getOrDefault("bom-ref", component.getOrDefault("purl", name));
  }

  private void dependency() throws IOException {
    long line = json.line();
    Map<String, String> ref = new HashMap<>();
    Set<String> dependsOn = new LinkedHashSet<>();
    json.members(
        "a dependency",
        key -> {
          switch (key) {
            case "ref" -> json.putScalar(key, ref);
            case "dependsOn" ->
                json.items(key, () -> dependsOn.add(requireNonNullElse(json.scalar(), "")));
            case "dependencies" ->
                json.items(
                    key,
                    () -> {
                      throw new BadLineException(
                          "dependencies are nested, where CycloneDX has dependsOn");
                    });
            default -> json.skip();
          }
        });
    String source = ref.get("ref");
    if (source == null) {
      input.findings.badLine(line, "a dependency has no ref");
    } else {
      dependencies.add(new Dependency(source, dependsOn, line));
    }
  }

  void finish() throws IOException {
    Findings findings = input.findings;
    findings.note("CycloneDX");
    AttributedEdges edges = new AttributedEdges(input, assembly, "").asSet();
    for (Component component : components) {
      try {
        declare(component.attributes(), edges);
      } catch (BadLineException e) {
        findings.badLine(component.line(), e);
      }
    }
    for (Dependency dependency : dependencies) {
      try {
        link(dependency, edges);
      } catch (BadLineException e) {
        findings.badLine(dependency.line(), e);
      }
    }
    edges.finish(true);
    Nodes.warnUndeclared(undeclared, "component", findings);
    if (dependencies.isEmpty() && namesByRef.size() > 1) {
      findings.warn(Warning.Kind.CONTENT, "the bill lists no dependencies, so there are no edges");
    }
  }

  /** Tools repeat a component, which is harmless if it is the same one. */
  private void declare(Map<String, String> component, AttributedEdges edges) {
    String id = Cursor.id(requireNonNull(idOf(component)), REF_LENGTH);
    String name = component.getOrDefault("label", "");
    String earlier = namesByRef.putIfAbsent(id, name);
    if (earlier != null && !earlier.equals(name) && component.containsKey("bom-ref")) {
      throw new BadLineException("two components have the bom-ref " + BadLineException.quote(id));
    }
    edges.addVertex(id);
    assembly.labels.put(id, component);
  }

  private void link(Dependency dependency, AttributedEdges edges) {
    String source = Cursor.id(dependency.ref(), REF_LENGTH);
    dependency.dependsOn().forEach(target -> Cursor.id(target, REF_LENGTH));
    edges.addVertex(noted(source));
    for (String target : dependency.dependsOn()) {
      edges.add(source, noted(target), true, Map.of(), dependency.line());
    }
  }

  private String noted(String ref) {
    if (!namesByRef.containsKey(ref) && !ref.startsWith(BOM_LINK)) {
      undeclared.add(ref);
    }
    return ref;
  }
}
