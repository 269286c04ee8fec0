package io.graphws.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.pictures.Picture.Member;
import io.graphws.pictures.Picture.Vertex;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts the SVG in a page that explores it. No text of the graph goes into the script or the style,
 * so the page's policy can allow exactly those, by their hashes, and nothing else.
 */
final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  static String of(Picture picture, Layout layout) {
    String script = Resources.text("page.js");
    String style = Resources.text("page.css");
    Map<String, String> slots =
        Map.of(
            "title",
            Labels.xml(picture.title()),
            "svg",
            Svg.of(picture, layout),
            "members",
            members(picture),
            "script",
            script,
            "style",
            style,
            "scriptHash",
            hash(script),
            "styleHashes",
            hash(style) + " " + hash(Svg.STYLE));
    // In one pass, so that an id which looks like a slot stays as it is.
    return SLOT.matcher(Resources.text("page.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))));
  }

  /** Lists the members of each merged vertex: a line each, with a tab before any name. */
  private static String members(Picture picture) {
    StringBuilder lists = new StringBuilder();
    for (int i = 0; i < picture.vertices().size(); i++) {
      Vertex vertex = picture.vertices().get(i);
      if (vertex.isMerged()) {
        StringJoiner lines = new StringJoiner("\n", "<p data-vertex=\"" + i + "\">", "</p>\n");
        for (Member member : vertex.members()) {
          String name = member.label().equals(member.id()) ? "" : "\t" + Labels.xml(member.label());
          lines.add(Labels.xml(member.id()) + name);
        }
        lists.append(lines);
      }
    }
    return lists.toString();
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }
}
