package io.graphws.pictures;

import static io.graphws.pictures.Samples.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.engine.Cancellation;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SvgTest {
  /** By seed, so that each is laid out once for all the tests. */
  private static final Map<Integer, String> RANDOM = new ConcurrentHashMap<>();

  static IntStream seeds() {
    return IntStream.range(0, 36);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void boxesLieApartAndInsideThePicture(int seed) throws Exception {
    Element svg = drawRandom(seed);
    List<Rectangle> boxes = boxes(svg);
    assertThat(boxes).hasSize(Samples.random(seed).vertexCount());
    for (Rectangle box : boxes) {
      assertThat(box).matches(box(svg)::contains);
      assertThat(boxes).filteredOn(box::intersects).hasSize(1);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void edgesJoinTheirBoxesAndLeadRightUnlessOnACycle(int seed) throws Exception {
    Graph graph = Samples.random(seed);
    Element svg = drawRandom(seed);
    List<Rectangle> boxes = boxes(svg);
    List<Element> edges = groups(svg, "edge");
    graph.forEachEdge(
        (source, target, weight) -> {
          Element edge = edges.remove(0);
          int[] path = numbers(first(edge, "path").getAttribute("d"));
          assertOnBorder(boxes.get(source), path, 0);
          if (graph.isDirected()) {
            assertOnBorder(
                boxes.get(target), numbers(first(edge, "polygon").getAttribute("points")), 0);
            boolean onCycle = reaches(graph, target, source);
            assertThat(has(edge, "cycle")).isEqualTo(onCycle);
            assertThat(onCycle || boxes.get(source).getMaxX() < boxes.get(target).x).isTrue();
          } else {
            assertOnBorder(boxes.get(target), path, path.length - 2);
            assertThat(all(edge, "polygon")).isEmpty();
          }
          assertThat(edge.getTextContent()).isEqualTo(graph.isWeighted() ? "" + weight : "");
          return true;
        });
    assertThat(edges).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noEdgePassesThroughABox(int seed) throws Exception {
    Element svg = drawRandom(seed);
    List<Rectangle> insides = boxes(svg);
    insides.forEach(box -> box.grow(-2, -2));
    for (Element path : all(svg, "path")) {
      int[] at = numbers(path.getAttribute("d")); // a curve keeps close to its control points
      for (int i = 2; i < at.length; i += 2) {
        Line2D line = new Line2D.Double(at[i - 2], at[i - 1], at[i], at[i + 1]);
        assertThat(insides).noneMatch(line::intersects);
      }
    }
  }

  @Test
  void theSameGraphGivesTheSameBytes() {
    for (int seed = 0; seed < 12; seed++) {
      PictureBuilder picture = new PictureBuilder("", Samples.random(seed));
      assertThat(Samples.write(PictureFormat.SVG, picture))
          .isEqualTo(Samples.write(PictureFormat.SVG, picture));
    }
  }

  @Test
  void idsStayText() throws Exception {
    GraphBuilder graph = Graph.builder();
    Samples.AWKWARD.keySet().forEach(graph::addVertex);
    Element svg = draw(Samples.picture(graph));
    for (String tag : List.of("text", "title")) {
      assertThat(texts(svg, tag)).containsExactlyInAnyOrderElementsOf(Samples.AWKWARD.values());
    }
    assertThat(all(svg, "*"))
        .extracting(Element::getTagName)
        .containsOnly("style", "g", "rect", "title", "text");
  }

  @Test
  void wideCharactersGetTwiceTheRoomAndAccentsNone() throws Exception {
    GraphBuilder graph = Graph.builder();
    List.of("abcd", "abce\u0301", "漢字", "😀🇳🇿").forEach(graph::addVertex);
    assertThat(boxes(draw(Samples.picture(graph)))).extracting(box -> box.width).containsOnly(49);
  }

  @Test
  void aLongNameIsShortenedAndItsTooltipHasItWholeWithTheId() throws Exception {
    String name = "start" + "😀".repeat(500) + "end";
    Element svg = draw(Samples.picture(Graph.builder().addVertex("id")).labels(id -> name));
    assertThat(texts(svg, "text"))
        .containsExactly("start" + "😀".repeat(4) + "…" + "😀".repeat(13) + "end");
    assertThat(texts(svg, "title")).containsExactly(name + "\nid");
  }

  @Test
  void boxesAndTheLegendTellNamesakesApart() throws Exception {
    Element svg =
        draw(Samples.picture(Samples.edges("a b, c d")).labels(id -> "Ann").groups(v -> v & 2));
    assertThat(texts(svg, "text"))
        .containsExactly("Ann (a)", "Ann (b)", "Ann (c)", "Ann (d)", "Ann (a) (2)", "Ann (c) (2)");
  }

  @Test
  void aMergedBoxSaysSoAndItsTooltipListsTheFirstMembers() throws Exception {
    List<String> members = IntStream.range(0, 1500).mapToObj(i -> "m" + i).toList();
    Element svg =
        draw(
            Samples.picture(Samples.edges("m0 z"))
                .labels(id -> id.equals("m1") ? "<One>" : id)
                .members(id -> id.equals("m0") ? members : List.of(id)));
    assertThat(texts(svg, "text"))
        .containsExactly("m0 + 1,499 more", "z", "merged: its members reach each other");
    assertThat(groups(svg, "merged")).hasSize(2);
    assertThat(texts(svg, "title").get(0))
        .startsWith("1,500 vertices, merged:\nm0\n<One> (m1)\n")
        .endsWith("m19\n…");
  }

  @Test
  void theLegendExplainsExactlyTheMarksThatAppear() throws Exception {
    assertThat(groups(draw(Samples.picture(Samples.edges("a b"))), "key")).isEmpty();
    Element svg =
        draw(Samples.picture(Samples.edges("a b, b c, c b, c d")).marks(Set.of("a"), Set.of("d")));
    assertThat(groups(svg, "vertex"))
        .extracting(vertex -> vertex.getAttribute("class"))
        .containsExactly("vertex source", "vertex cycle", "vertex cycle", "vertex target");
    assertThat(texts(svg, "text")).endsWith("d", "source", "target", "on a cycle");
  }

  @Test
  void eachGroupOfSeveralVerticesHasAColour() throws Exception {
    int[] leaders = {0, 0, 2, 2, 2, 5};
    Element svg = draw(Samples.picture(Samples.path(5)).groups(vertex -> leaders[vertex]));
    List<String> keys = fills(groups(svg, "key"));
    assertThat(keys).doesNotHaveDuplicates().allMatch(fill -> fill.matches("#[0-9a-f]{6}"));
    assertThat(fills(groups(svg, "vertex")))
        .containsExactly(keys.get(1), keys.get(1), keys.get(0), keys.get(0), keys.get(0), "");
    assertThat(texts(svg, "text")).endsWith("2 (3)", "0 (2)");
  }

  @Test
  void anEmptyGraphSaysSo() throws Exception {
    assertThat(texts(draw(Samples.picture(Graph.builder())), "text"))
        .containsExactly("no vertices");
  }

  @Test
  void theLongestChainFitsTheStack() throws Exception {
    assertThat(boxes(draw(Samples.picture(Samples.path(Picture.MAX_VERTICES - 1)))))
        .extracting(box -> box.x)
        .hasSize(Picture.MAX_VERTICES)
        .isSorted();
  }

  @Test
  void aCancelledCallerDoesNotWaitForTheLayout() {
    Cancellation cancellation = new Cancellation();
    Semaphore finish = new Semaphore(0);
    assertThatThrownBy(
            () ->
                DeepCall.await(
                    () -> {
                      cancellation.cancel();
                      finish.acquire();
                      return "";
                    },
                    ENGINE.withCancellation(cancellation)))
        .isInstanceOf(CancellationException.class);
    finish.release();
  }

  private static boolean reaches(Graph graph, int source, int target) {
    List<Integer> seen = new ArrayList<>(List.of(source));
    for (int i = 0; i < seen.size(); i++) {
      Arrays.stream(graph.out().neighbors(seen.get(i)))
          .filter(next -> !seen.contains(next))
          .forEach(seen::add);
    }
    return seen.contains(target);
  }

  private static void assertOnBorder(Rectangle box, int[] coordinates, int at) {
    Rectangle near = new Rectangle(coordinates[at] - 2, coordinates[at + 1] - 2, 4, 4);
    assertThat(box.intersects(near) && !box.contains(near)).as(near + " on " + box).isTrue();
  }

  private static Element draw(PictureBuilder picture) throws Exception {
    return parse(Samples.write(PictureFormat.SVG, picture));
  }

  private static Element drawRandom(int seed) throws Exception {
    PictureBuilder picture = new PictureBuilder("", Samples.random(seed));
    return parse(RANDOM.computeIfAbsent(seed, key -> Samples.write(PictureFormat.SVG, picture)));
  }

  private static Element parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)))
        .getDocumentElement();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static Element first(Element parent, String tag) {
    return all(parent, tag).get(0);
  }

  private static boolean has(Element element, String className) {
    return List.of(element.getAttribute("class").split(" ")).contains(className);
  }

  private static List<Element> groups(Element svg, String className) {
    return new ArrayList<>(all(svg, "g").stream().filter(group -> has(group, className)).toList());
  }

  private static List<String> texts(Element svg, String tag) {
    return all(svg, tag).stream().map(Element::getTextContent).toList();
  }

  private static List<String> fills(List<Element> groups) {
    return groups.stream().map(group -> first(group, "rect").getAttribute("fill")).toList();
  }

  private static List<Rectangle> boxes(Element svg) {
    return groups(svg, "vertex").stream().map(SvgTest::box).toList();
  }

  private static Rectangle box(Element parent) {
    Element rect = first(parent, "rect");
    int[] sides =
        List.of("x", "y", "width", "height").stream()
            .mapToInt(
                name -> rect.hasAttribute(name) ? Integer.parseInt(rect.getAttribute(name)) : 0)
            .toArray();
    return new Rectangle(sides[0], sides[1], sides[2], sides[3]);
  }

  private static int[] numbers(String text) {
    return Arrays.stream(text.split("[^-0-9]+"))
        .filter(part -> !part.isEmpty())
        .mapToInt(Integer::parseInt)
        .toArray();
  }
}
