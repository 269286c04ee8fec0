package io.graphws.pictures;

import io.graphws.engine.Engine;
import io.graphws.pictures.Layout.Box;
import io.graphws.pictures.Layout.Point;
import io.graphws.pictures.Layout.Route;
import io.graphws.pictures.Picture.Edge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Lays a picture out in layers from left to right, by Sugiyama's method as Eclipse ELK has it. No
 * other class knows of ELK.
 */
final class LayeredLayout {
  private static final int BOX_HEIGHT = 26;
  private static final int BOX_PADDING = 10;
  private static final int WEIGHT_HEIGHT = 14;

  /** Up to here it is quick to try several orders of each layer, for the fewest crossings. */
  private static final int FEW_EDGES = 300;

  static {
    LayoutMetaDataService.initElkReflect();
  }

  private final Picture picture;
  private final List<String> captions;
  private final ElkNode root = ElkGraphUtil.createGraph();
  private final List<ElkNode> nodes = new ArrayList<>();
  private final List<ElkEdge> links = new ArrayList<>();

  private LayeredLayout(Picture picture) {
    this.picture = picture;
    this.captions = Captions.shortened(picture.vertices());
  }

  static Layout of(Picture picture, Engine engine) {
    return DeepCall.await(() -> new LayeredLayout(picture).compute(engine), engine);
  }

  private Layout compute(Engine engine) {
    configure();
    addNodes();
    addLinks();
    new LayeredLayoutProvider()
        .layout(
            root,
            new NullElkProgressMonitor() {
              @Override
              public boolean isCanceled() { // asked between ELK's phases
                engine.checkCancelled();
                return false;
              }
            });
    List<Route> routes = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      routes.add(route(links.get(i), picture.edges().get(i)));
    }
    Box all = box(root);
    return new Layout(
        all.width(),
        all.height(),
        nodes.stream().map(LayeredLayout::box).toList(),
        captions,
        routes);
  }

  private void configure() {
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT)
        .setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE)
        .setProperty(LayeredOptions.ASPECT_RATIO, 0.8)
        .setProperty(LayeredOptions.PADDING, new ElkPadding(20))
        .setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0)
        .setProperty(LayeredOptions.SPACING_EDGE_EDGE, 5.0)
        .setProperty(LayeredOptions.SPACING_EDGE_NODE, 10.0)
        .setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 14.0)
        .setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, layerGap())
        .setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 2.0)
        .setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 24.0)
        .setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED)
        .setProperty(LayeredOptions.THOROUGHNESS, picture.edges().size() <= FEW_EDGES ? 7 : 1);
  }

  /** A large graph is tall, and its edges would be too steep to follow through a narrow gap. */
  private double layerGap() {
    double gap = Math.min(160, 40 + picture.edges().size() / 3.0);
    boolean weighted = picture.edges().stream().anyMatch(edge -> edge.weight() != null);
    return weighted ? 0.7 * gap : gap; // weights have a layer of their own
  }

  /** A vertex with many edges on one side is taller, so that they can be told apart. */
  private void addNodes() {
    int[] outgoing = new int[picture.vertices().size()];
    int[] incoming = new int[outgoing.length];
    for (Edge edge : picture.edges()) {
      outgoing[edge.source()]++;
      incoming[edge.target()]++;
    }
    for (String caption : captions) {
      int busiest = Math.max(outgoing[nodes.size()], incoming[nodes.size()]);
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(
          Labels.width(caption) + 2 * BOX_PADDING,
          Math.max(BOX_HEIGHT, Math.min(4 * BOX_HEIGHT, 4 * busiest)));
      node.setProperty(LayeredOptions.ALIGNMENT, Alignment.LEFT);
      nodes.add(node);
    }
  }

  /** Leaves ELK no cycle to break, since it might turn round an edge that is on none. */
  private void addLinks() {
    int[] order = BreadthFirstOrder.of(picture);
    for (Edge edge : picture.edges()) {
      ElkNode source = nodes.get(edge.source());
      ElkNode target = nodes.get(edge.target());
      ElkEdge link =
          (edge.onCycle() || !picture.directed()) && order[edge.source()] > order[edge.target()]
              ? ElkGraphUtil.createSimpleEdge(target, source)
              : ElkGraphUtil.createSimpleEdge(source, target);
      if (edge.weight() != null) {
        ElkLabel label = ElkGraphUtil.createLabel(edge.weight(), link);
        label.setDimensions(Labels.width(edge.weight()) + 4, WEIGHT_HEIGHT);
        label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
      }
      links.add(link);
    }
  }

  private Route route(ElkEdge link, Edge edge) {
    List<Point> points = new ArrayList<>();
    ElkUtil.createVectorChain(link.getSections().get(0))
        .forEach(point -> points.add(new Point(pixels(point.x), pixels(point.y))));
    if (!link.getSources().contains(nodes.get(edge.source()))) {
      Collections.reverse(points);
    }
    return new Route(points, edge.weight() == null ? null : box(link.getLabels().get(0)));
  }

  private static Box box(ElkShape shape) {
    return new Box(
        pixels(shape.getX()),
        pixels(shape.getY()),
        pixels(shape.getWidth()),
        pixels(shape.getHeight()));
  }

  private static int pixels(double length) {
    return (int) Math.round(length);
  }
}
