package io.graphws.cli;

import io.graphws.engine.ProgressListener;

/** Draws the current phase on one line of a terminal, once the run has lasted long enough. */
final class ProgressBar implements ProgressListener {
  private static final double QUIET_SECONDS = 0.7;
  private static final int WIDTH = 20;

  private final Terminal terminal;
  private final long runStart = System.nanoTime();
  private long phaseStart;

  ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void onProgress(String phase, long done, long total) {
    long now = System.nanoTime();
    phaseStart = done == 0 ? now : phaseStart;
    if ((now - runStart) / 1e9 >= QUIET_SECONDS) {
      terminal.status(render(phase, done, total, (now - phaseStart) / 1e9));
    }
  }

  static String render(String phase, long done, long total, double seconds) {
    if (done == 0) {
      return phase + "...";
    }
    String unit = phase.equals("reading") ? "B" : "";
    String rate = Text.scaled(done / seconds) + unit + "/s";
    if (total == 0) {
      return phase + "  " + Text.scaled((double) done) + unit + "  " + rate;
    }
    int filled = (int) (WIDTH * (double) done / total);
    String bar = "█".repeat(filled) + "░".repeat(WIDTH - filled);
    return phase
        + "  "
        + bar
        + " "
        + (int) (100.0 * done / total)
        + "%  "
        + rate
        + "  "
        + (long) Math.ceil(seconds * (total - done) / done)
        + " s left";
  }
}
