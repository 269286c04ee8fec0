package io.graphws.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The page in a real browser, with real input events. */
class PageTest {
  private static final String EDGES = "a b, b c, c b, c d, a e, x d";

  @TempDir static Path folder;
  private static Browser browser;

  private static Screen screen;

  private enum Screen {
    DESKTOP(1000, 700),
    PHONE(390, 700),
    PHONE_ON_ITS_SIDE(700, 390);

    final int width;
    final int height;

    Screen(int width, int height) {
      this.width = width;
      this.height = height;
    }
  }

  private record Place(double x, double y, double width) {}

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(Browser.find().isPresent() || Boolean.getBoolean("graphws.strict"), "no Chromium");
    browser =
        new Browser(
            Browser.find().orElseThrow(() -> new AssertionError("chromium is required")), folder);
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void startOnADesktop() throws IOException {
    use(Screen.DESKTOP);
  }

  @AfterEach
  void nothingFailedOrWasRefused() {
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void idsStayTextAndFitTheirBoxes() throws IOException {
    GraphBuilder graph = Graph.builder();
    Samples.AWKWARD.keySet().forEach(id -> graph.addEdge("</script>", id));
    open(Samples.picture(graph));
    assertThat(
            browser.evaluate(
                "[typeof ran, document.scripts.length, document.images.length, document.title]"))
        .hasToString("[\"undefined\",1,0,\"</title> & more\"]");
    assertThat(each(".vertex", "e.dataset.id"))
        .containsExactlyInAnyOrderElementsOf(Samples.AWKWARD.values())
        .isEqualTo(each(".vertex text", "e.textContent"));
    assertThat(each(".vertex text", "e.getBBox().width < e.previousSibling.getBBox().width"))
        .containsOnly("true");
    browser.press("/");
    browser.type("<img");
    browser.press("Enter");
    assertThat(status())
        .isEqualTo("</title><img src=x onerror=ran=1> reaches 0 others and is reached by 1 other");
  }

  @Test
  void thePolicyStopsAnyOtherScript() throws IOException {
    open(Samples.picture(Graph.builder()));
    assertThat(status()).startsWith("0 vertices and 0 edges");
    browser.evaluate(
        "document.body.append(Object.assign(document.createElement('script'), {text: 'ran = 1'}))");
    assertThat(browser.evaluate("typeof ran").asText()).isEqualTo("undefined");
    open(Samples.picture(Graph.builder()));
  }

  @Test
  void aClickLightsWhatAVertexReachesAndWhatReachesIt() throws IOException {
    open(Samples.picture(Samples.edges(EDGES)));
    click("[data-id=b]");
    assertThat(status()).isEqualTo("b reaches 2 others and is reached by 2 others");
    assertThat(ids(".reached")).containsExactly("b", "c", "d");
    assertThat(ids(".reaching")).containsExactly("a", "b", "c");
    assertThat(each(".vertex", "getComputedStyle(e).opacity"))
        .containsExactly("1", "1", "1", "1", "0.16", "0.16");
    click("[data-id=b]");
    assertThat(ids(":is(.picked, .reached, .reaching)")).isEmpty();

    open(Samples.picture(Samples.edges(EDGES + ", y z").directed(false)));
    click("[data-id=d]");
    assertThat(status()).isEqualTo("d is connected to 5 others");
  }

  @Test
  void theKeyboardFindsByIdOrNameAndPicks() throws IOException {
    open(Samples.picture(Samples.edges(EDGES)).labels(id -> id.equals("a") ? "Box" : id));
    browser.press("/");
    browser.type("X");
    assertThat(ids(".found")).containsExactly("a", "x");
    browser.press("Enter");
    assertThat(ids(".picked")).containsExactly("x");
    browser.press("Enter");
    assertThat(status())
        .isEqualTo("Box (a) reaches 4 others and is reached by 0 others; match 2 of 2");
    assertThat(place("[data-id=a]").x).isCloseTo(place("main").x, within(1.0));
    browser.press("Escape");
    assertThat(ids(":is(.picked, .found)")).isEmpty();
    for (int tabs = 0; tabs < 6; tabs++) { // three buttons, the picture, a and b
      browser.press("Tab");
    }
    browser.press("Enter");
    assertThat(ids(".picked")).containsExactly("b");
  }

  @Test
  void thePicturePansZoomsAndFitsAgain() throws IOException {
    open(Samples.picture(Samples.edges(EDGES)));
    click("#fit");
    Place fitted = place("[data-id=a]");
    browser.drag(fitted.x, fitted.y, 100);
    browser.press("ArrowLeft");
    Place moved = place("[data-id=a]");
    assertThat(moved.x).isCloseTo(fitted.x + 160, within(1.0));
    assertThat(ids(".picked")).isEmpty();

    browser.scroll(moved.x, moved.y, -200);
    Place zoomed = place("[data-id=a]");
    assertThat(zoomed.width).isGreaterThan(1.2 * fitted.width);
    assertThat(zoomed.x).isCloseTo(moved.x, within(1.0));
    click("#zoom-out");
    assertThat(place("[data-id=a]").width).isLessThan(0.8 * zoomed.width);
    click("#zoom-in");
    assertThat(place("[data-id=a]").width).isCloseTo(zoomed.width, within(1.0));
    click("#fit");
    assertThat(place("[data-id=a]")).isEqualTo(fitted);
  }

  @ParameterizedTest
  @EnumSource
  void neighboursAreLinksThatPickThemAndBringThemIntoView(Screen size) throws IOException {
    use(size);
    String far = "far-".repeat(10);
    GraphBuilder graph = Samples.path(30).addEdge("0", far).addEdge("30", far).addEdge("0", far);
    open(Samples.picture(graph.addEdge("root", "0").addEdge("0", "0")));
    search("0");
    assertThat(neighbours()).containsExactly("Edges to (2)", "1", far, "Edges from (1)", "root");
    assertThat(isWithin("[data-id^=far]", "main")).isFalse();
    click("nav a[title^=far]");
    assertThat(ids(".picked")).containsExactly(far);
    assertThat(isWithin(".picked", "main")).isTrue();
    assertThat(neighbours()).containsExactly("Edges to (0)", "Edges from (2)", "0", "30");

    browser.press("Tab");
    browser.press("Enter");
    assertThat(ids(".picked")).containsExactly("0");
    browser.press("n");
    browser.press("Enter");
    assertThat(ids(".picked")).containsExactly("1");
    browser.press("Escape");
    assertThat(neighbours()).isEmpty();
  }

  @Test
  void withoutDirectionNeighboursAreOneListOfText() throws IOException {
    GraphBuilder graph = Graph.builder().directed(false);
    Samples.AWKWARD.keySet().forEach(id -> graph.addEdge(id, "hub"));
    open(Samples.picture(graph));
    search("hub");
    assertThat(each("nav h2", "e.textContent")).containsExactly("Neighbours (21)");
    assertThat(each("nav a", "e.textContent"))
        .containsExactlyInAnyOrderElementsOf(Samples.AWKWARD.values());
    assertThat(each("nav a *", "e.tagName")).isEmpty();
  }

  @Test
  void theListOfNeighboursDoesNotCoverThePickedVertex() throws IOException {
    open(Samples.picture(Samples.edges(EDGES)));
    Place start = place("[data-id=a]");
    browser.drag(start.x, start.y, 900 - start.x);
    click("[data-id=a]");
    assertThat(isWithin(".picked", "main")).isTrue();
  }

  @Test
  void onAPhoneTheLegendWrapsAndTheCountsAreWhole() throws IOException {
    use(Screen.PHONE);
    open(
        Samples.picture(Samples.path(15))
            .labels(id -> id + " has a long name".repeat(30))
            .groups(vertex -> vertex & ~1));
    search("12");
    assertThat(each("#keys li", "e.textContent")).hasSize(8);
    for (String part : List.of("#status .reached", "#status .reaching")) {
      assertThat(isWithin(part, "#status")).isTrue();
    }
    assertThat(isWithin("#keys li", "footer")).isTrue();
    assertThat(isWithin("header *, #status, nav, main, footer", "body")).isTrue();
    assertThat(isWithin(".picked", "main")).isTrue();
    assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt()).isEqualTo(390);
    assertThat(each("#keys .box", "getComputedStyle(e).fill")).doesNotHaveDuplicates().hasSize(8);
  }

  @Test
  void aPinchZoomsAboutItsMiddleAndOneFingerPans() throws IOException {
    use(Screen.PHONE);
    open(Samples.picture(Samples.edges(EDGES)));
    Place before = place("[data-id=c]");
    browser.touch("touchStart", before.y, before.x - 30, before.x + 30);
    browser.touch("touchMove", before.y, before.x - 60, before.x + 60);
    browser.touch("touchEnd", before.y);
    Place spread = place("[data-id=c]");
    assertThat(spread.width).isCloseTo(2 * before.width, within(2.0));
    assertThat(spread.x).isCloseTo(before.x, within(1.0));
    assertThat(spread.y).isCloseTo(before.y, within(1.0));

    browser.touch("touchStart", before.y, before.x - 60, before.x + 60);
    browser.touch("touchMove", before.y, before.x - 30, before.x + 30);
    browser.touch("touchEnd", before.y);
    browser.touch("touchStart", before.y, before.x);
    browser.touch("touchMove", before.y, before.x - 50);
    browser.touch("touchEnd", before.y);
    Place moved = place("[data-id=c]");
    assertThat(moved.width).isCloseTo(before.width, within(1.0));
    assertThat(moved.x).isCloseTo(before.x - 50, within(1.0));
    assertThat(ids(".picked")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"DESKTOP", "PHONE"})
  void matchesKeepTheColoursOfAPick(Screen size) throws IOException {
    use(size);
    open(Samples.picture(Samples.edges(EDGES)).labels(id -> "part " + id));
    click("[data-id=b]");
    List<String> colours = each(".vertex .box", "getComputedStyle(e).stroke");
    assertThat(Set.copyOf(colours)).hasSize(5);
    search("part");
    browser.press("Enter");
    assertThat(ids(".picked")).containsExactly("b");
    assertThat(each(".vertex .box", "getComputedStyle(e).stroke")).isEqualTo(colours);
    assertThat(each(".halo", "getComputedStyle(e).display")).containsOnly("inline");
  }

  @Test
  void enterGivesTheKeysBack() throws IOException {
    open(Samples.picture(Samples.edges(EDGES)));
    for (String text : List.of("b", "absent")) {
      search(text);
      double width = place("[data-id=b]").width;
      browser.press("-");
      assertThat(place("[data-id=b]").width).isLessThan(0.8 * width);
      assertThat(each("#search", "e.value")).containsExactly(text);
    }
  }

  @Test
  void theSearchIgnoresAccentsAndSpacesAtTheEnds() throws IOException {
    open(Samples.picture(Samples.edges("Zürich Łódź, cafe\u0301 cafe, Straße Tromsø")));
    Map<String, String> ids =
        Map.of(
            " zurich\u00a0",
            "Zürich",
            "LODZ ",
            "Łódź",
            "strasse",
            "Straße",
            "trömso",
            "Tromsø",
            "cafe",
            "cafe",
            "cafe\u0301",
            "cafe\u0301");
    for (String text : ids.keySet()) {
      search(text);
      assertThat(ids(".picked")).containsExactly(ids.get(text));
    }
    search("café");
    assertThat(ids(".found")).hasSize(2);
    search("  ");
    assertThat(status()).startsWith("6 vertices");
  }

  @Test
  void aMergedVertexIsFoundByAnyMember() throws IOException {
    List<String> members = new ArrayList<>(List.of("a"));
    IntStream.range(0, 200).forEach(i -> members.add("m" + i));
    members.addAll(Samples.AWKWARD.keySet());
    open(
        Samples.picture(Samples.edges("a b"))
            .labels(id -> id.equals("m150") ? "Émile" : id)
            .members(id -> id.equals("a") ? members : List.of()));
    for (String text : List.of("emile", "m150")) {
      search(text);
      assertThat(status()).startsWith("a, merged with 221 others, reaches 1 other");
      assertThat(neighbours()).containsSequence("Members (222)", "Émile (m150)", "a");
    }
    search("<img");
    assertThat(neighbours()).contains("</title><img src=x onerror=ran=1>");
    assertThat(browser.evaluate("[typeof ran, document.scripts.length, document.images.length]"))
        .hasToString("[\"undefined\",1,0]");
  }

  private static void use(Screen size) throws IOException {
    screen = size;
    browser.emulate(size.width, size.height, size != Screen.DESKTOP);
  }

  private static void search(String text) throws IOException {
    browser.press("/");
    browser.type(text);
    browser.press("Enter");
  }

  private static List<String> neighbours() throws IOException {
    return each("nav :is(h2, li)", "e.textContent");
  }

  /** Whether all the parts, of which there must be some, lie wholly inside the frame. */
  private static boolean isWithin(String parts, String frame) throws IOException {
    browser.awaitFrame();
    List<String> inside =
        each(
            parts,
            """
            ((part, frame) => part.left >= frame.left && part.right <= frame.right
                && part.top >= frame.top && part.bottom <= frame.bottom + 0.5)(
              e.getBoundingClientRect(), document.querySelector('%s').getBoundingClientRect())"""
                .formatted(frame));
    assertThat(inside).isNotEmpty();
    return !inside.contains("false");
  }

  private static void open(PictureBuilder picture) throws IOException {
    Path page = Files.createTempFile(folder, "page", ".html");
    browser.open(Files.writeString(page, Samples.write(PictureFormat.HTML, picture)));
  }

  private static List<String> each(String selector, String ofElement) throws IOException {
    String script =
        "[...document.querySelectorAll('" + selector + "')].map(e => " + ofElement + ")";
    return browser.evaluate(script).valueStream().map(JsonNode::asText).toList();
  }

  private static List<String> ids(String selector) throws IOException {
    return each(".vertex" + selector, "e.dataset.id");
  }

  private static String status() throws IOException {
    return each("#status", "e.textContent").get(0);
  }

  private static Place place(String selector) throws IOException {
    browser.awaitFrame();
    JsonNode box =
        browser.evaluate(
            "document.querySelector('" + selector + "').getBoundingClientRect().toJSON()");
    double width = box.get("width").asDouble();
    return new Place(
        box.get("x").asDouble() + width / 2,
        box.get("y").asDouble() + box.get("height").asDouble() / 2,
        width);
  }

  private static void click(String selector) throws IOException {
    Place place = place(selector);
    if (screen == Screen.DESKTOP) {
      browser.drag(place.x, place.y, 0);
    } else {
      browser.tap(place.x, place.y);
    }
  }
}
