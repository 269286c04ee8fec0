package io.graphws.pictures;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a picture shows, in any format. {@link PictureBuilder} makes one.
 *
 * @param groups those of more than one vertex, largest first
 */
public record Picture(
    String title, boolean directed, List<Vertex> vertices, List<Edge> edges, List<Group> groups) {
  /** With {@link #MAX_EDGES}, the size past which a layout takes too long, and shows too little. */
  public static final int MAX_VERTICES = 1000;

  public static final int MAX_EDGES = 2000;

  /** The group of a vertex that shares none. */
  static final int ALONE = -1;

  /**
   * A vertex, whose label is its name if it has one, and otherwise its id.
   *
   * @param members the vertices of the input that were merged into it, if any
   */
  record Vertex(
      String id,
      String label,
      boolean isSource,
      boolean isTarget,
      boolean onCycle,
      int group,
      List<Member> members) {
    boolean isNamed() {
      return !label.equals(id);
    }

    boolean isMerged() {
      return members.size() > 1;
    }
  }

  record Member(String id, String label) {}

  /** An edge between two places in the list of vertices. */
  record Edge(int source, int target, @Nullable String weight, boolean onCycle) {}

  /** A group, which is called after the vertex at one place in the list. */
  record Group(int leader, int size) {}

  /** Returns a pale colour for a group. Hues a golden angle apart differ most from the last few. */
  static String colour(int group) {
    double hue = (210 + 137.508 * group) % 360 / 60;
    double depth = 70 + 35 * (group / 8 % 2);
    StringBuilder colour = new StringBuilder("#");
    for (int channel = 5; channel > 0; channel -= 2) { // red, green and blue, as from HSV
      double sector = (channel + hue) % 6;
      double dimming = Math.max(0, Math.min(1, Math.min(sector, 4 - sector)));
      colour.append(Long.toHexString(Math.round(245 - depth * dimming)));
    }
    return colour.toString();
  }
}
