package io.graphws.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A headless Chromium with one tab, driven by its DevTools protocol over a pipe. */
final class Browser {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Chromium wants the pipe as descriptors 3 and 4, which Java can't give a child. */
  private static final String LAUNCH =
      "[ \"$(id -u)\" != 0 ] || set -- --no-sandbox \"$@\"; exec \"$0\" \"$@\" --headless"
          + " --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --remote-debugging-pipe"
          + " --window-size=1000,700 about:blank 3<&0 4>&1 </dev/null >&2";

  private final Process process;
  private final Scanner replies;
  private final Path log;
  private final List<JsonNode> events = new ArrayList<>();
  private String session;
  private int lastId;

  static Optional<Path> find() {
    String name = System.getenv().getOrDefault("GRAPHWS_BROWSER", "chromium");
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder).resolve(name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Browser(Path program, Path folder) throws IOException {
    log = folder.resolve("browser.log");
    process =
        new ProcessBuilder(
                "sh",
                "-c",
                LAUNCH,
                program.toString(),
                "--user-data-dir=" + folder.resolve("profile"))
            .redirectError(log.toFile())
            .start();
    replies = new Scanner(process.getInputStream(), UTF_8).useDelimiter("\0");
    JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log")) {
      call(domain + ".enable", Map.of());
    }
  }

  void open(Path page) throws IOException {
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (events("Page.loadEventFired").isEmpty()) {
      events.add(receive());
    }
  }

  /** Sets the size of the window, and whether it is a phone's, which has touch and no mouse. */
  void emulate(int width, int height, boolean phone) throws IOException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", phone));
    call("Emulation.setTouchEmulationEnabled", Map.of("enabled", phone, "maxTouchPoints", 2));
  }

  /** Returns after the next frame, by which the page has been told of any change of size. */
  void awaitFrame() throws IOException {
    await("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
  }

  /** Returns the page's uncaught errors, and whatever its policy has refused. */
  List<JsonNode> errors() {
    return events("Runtime.exceptionThrown|Log.entryAdded");
  }

  JsonNode evaluate(String script) throws IOException {
    JsonNode result = call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
    assertThat(result.has("exceptionDetails")).as(result.toString()).isFalse();
    return result.at("/result/value");
  }

  /** Presses the button at one point, and lets it go so far to the right. */
  void drag(double x, double y, double right) throws IOException {
    mouse("mousePressed", x, y, 0);
    mouse("mouseMoved", x + right, y, 0);
    mouse("mouseReleased", x + right, y, 0);
  }

  /** Returns once the page has handled the event, which comes with the next frame. */
  void scroll(double x, double y, int down) throws IOException {
    evaluate("var wheel = new Promise(done => addEventListener('wheel', () => done()))");
    mouse("mouseWheel", x, y, down);
    await("wheel");
  }

  /** Starts, moves or ends a touch. The fingers are level, and numbered from the first. */
  void touch(String type, double y, double... xs) throws IOException {
    List<?> fingers =
        IntStream.range(0, xs.length).mapToObj(i -> Map.of("id", i, "x", xs[i], "y", y)).toList();
    call("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", fingers));
  }

  /** Returns once the page has handled the click that a tap becomes. */
  void tap(double x, double y) throws IOException {
    evaluate("var tapped = new Promise(done => addEventListener('click', () => done()))");
    touch("touchStart", y, x);
    touch("touchEnd", y);
    await("tapped");
  }

  /** Presses a key, which also types its character unless the page prevents that. */
  void press(String key) throws IOException {
    int code = Map.of("Tab", 9, "Enter", 13).getOrDefault(key, 0);
    String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
    for (String type : List.of("keyDown", "keyUp")) {
      call(
          "Input.dispatchKeyEvent",
          Map.of("type", type, "key", key, "text", text, "windowsVirtualKeyCode", code));
    }
  }

  void type(String text) throws IOException {
    call("Input.insertText", Map.of("text", text));
  }

  void close() throws IOException, InterruptedException {
    process.getOutputStream().close(); // on which it quits
    if (!process.waitFor(20, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
  }

  private void await(String promise) throws IOException {
    call("Runtime.evaluate", Map.of("expression", promise, "awaitPromise", true));
  }

  private void mouse(String type, double x, double y, int down) throws IOException {
    call(
        "Input.dispatchMouseEvent",
        Map.of(
            "type",
            type,
            "x",
            x,
            "y",
            y,
            "button",
            down == 0 ? "left" : "none",
            "clickCount",
            1,
            "deltaX",
            0,
            "deltaY",
            down));
  }

  private List<JsonNode> events(String methods) {
    return events.stream().filter(event -> event.path("method").asText().matches(methods)).toList();
  }

  private JsonNode call(String method, Map<String, Object> parameters) throws IOException {
    Map<String, Object> request =
        new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
    if (session != null) {
      request.put("sessionId", session);
    }
    process.getOutputStream().write((JSON.writeValueAsString(request) + "\0").getBytes(UTF_8));
    process.getOutputStream().flush();
    JsonNode reply = receive();
    for (; reply.path("id").asInt() != lastId; reply = receive()) {
      events.add(reply);
    }
    assertThat(reply.has("result")).as(reply.toString()).isTrue();
    return reply.get("result");
  }

  private JsonNode receive() throws IOException {
    if (!replies.hasNext()) {
      throw new IOException("the browser has ended: " + Files.readString(log));
    }
    return JSON.readTree(replies.next());
  }
}
