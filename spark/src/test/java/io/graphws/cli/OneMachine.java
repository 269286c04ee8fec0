package io.graphws.cli;

import io.graphws.cli.terminal.Terminal;
import java.io.InputStream;
import java.io.OutputStream;

/** Lets Spark's tests run the single machine's command in their own process. */
public final class OneMachine {
  private OneMachine() {}

  public static int run(OutputStream out, OutputStream err, String... arguments) {
    return Main.run(new Terminal(InputStream.nullInputStream(), out, err, false, ""), arguments);
  }
}
