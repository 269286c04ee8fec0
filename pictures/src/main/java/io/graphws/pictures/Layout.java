package io.graphws.pictures;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a picture's vertices and edges lie, in their order and in whole pixels.
 *
 * @param captions the text that each box was sized for
 */
record Layout(int width, int height, List<Box> boxes, List<String> captions, List<Route> routes) {
  record Point(int x, int y) {}

  record Box(int x, int y, int width, int height) {
    Point centre() {
      return new Point(x + width / 2, y + height / 2);
    }
  }

  /** The points of an edge from its source to its target, and the place of any weight. */
  record Route(List<Point> points, @Nullable Box weight) {}
}
