package io.graphws.pictures;

import io.graphws.pictures.Picture.Vertex;

/**
 * How a box looks in SVG, be it a vertex or a swatch in the legend.
 *
 * @param classes those of the style sheet, each after a space
 */
record Look(String classes, boolean hasRing, int group) {
  static final Look SOURCE = new Look(" source", false, Picture.ALONE);
  static final Look TARGET = new Look(" target", true, Picture.ALONE);
  static final Look CYCLE = new Look(" cycle", false, Picture.ALONE);
  static final Look MERGED = new Look(" merged", false, Picture.ALONE);

  static Look ofGroup(int group) {
    return new Look(group == Picture.ALONE ? "" : " grouped", false, group);
  }

  static Look of(Vertex vertex) {
    return new Look(
        (vertex.isSource() ? SOURCE.classes : "")
            + (vertex.isTarget() ? TARGET.classes : "")
            + (vertex.onCycle() ? CYCLE.classes : "")
            + (vertex.isMerged() ? MERGED.classes : "")
            + ofGroup(vertex.group()).classes,
        vertex.isTarget(),
        vertex.group());
  }
}
