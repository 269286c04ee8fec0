package io.graphws.pictures;

import io.graphws.pictures.Layout.Box;
import io.graphws.pictures.Layout.Point;
import io.graphws.pictures.Picture.Group;
import io.graphws.pictures.Picture.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key for each kind of mark that a picture has, in rows that wrap at the picture's width. */
final class Legend {
  private static final int MAX_GROUPS = 8;
  private static final int MARGIN = 20;
  private static final int ROW = 22;
  private static final int SWATCH = 22;
  private static final int GAP = 6;

  /** A caption, beside a swatch if there is a sample. */
  record Key(@Nullable Look sample, Box swatch, String caption) {
    Point captionStart() {
      return new Point(swatch.x() + swatch.width() + GAP, swatch.centre().y());
    }
  }

  private final List<Key> keys = new ArrayList<>();
  private final int wrapAt;
  private int left = MARGIN;
  private int top;
  private int width;

  Legend(Picture picture, Layout layout) {
    wrapAt = Math.max(400, Math.min(900, layout.width()));
    List<Vertex> vertices = picture.vertices();
    if (vertices.isEmpty()) {
      add(null, "no vertices");
    }
    if (vertices.stream().anyMatch(Vertex::isSource)) {
      add(Look.SOURCE, "source");
    }
    if (vertices.stream().anyMatch(Vertex::isTarget)) {
      add(Look.TARGET, "target");
    }
    if (vertices.stream().anyMatch(Vertex::onCycle)) {
      add(Look.CYCLE, picture.directed() ? "on a cycle" : "self-loop");
    }
    if (vertices.stream().anyMatch(Vertex::isMerged)) {
      add(Look.MERGED, "merged: its members reach each other");
    }
    List<Group> groups = picture.groups();
    for (int i = 0; i < Math.min(groups.size(), MAX_GROUPS); i++) {
      Group group = groups.get(i);
      add(Look.ofGroup(i), layout.captions().get(group.leader()) + " (" + group.size() + ")");
    }
    if (groups.size() > MAX_GROUPS) {
      add(null, "and " + (groups.size() - MAX_GROUPS) + " more");
    }
  }

  private void add(@Nullable Look sample, String caption) {
    int swatch = sample == null ? 0 : SWATCH;
    int length = swatch + GAP + Labels.width(caption) + MARGIN;
    if (left > MARGIN && left + length > wrapAt) {
      left = MARGIN;
      top += ROW;
    }
    keys.add(new Key(sample, new Box(left, top, swatch, 14), caption));
    left += length;
    width = Math.max(width, left);
  }

  List<Key> keys() {
    return keys;
  }

  int width() {
    return width;
  }

  int height() {
    return keys.isEmpty() ? 0 : top + ROW + GAP;
  }
}
