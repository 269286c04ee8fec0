package io.graphws.loaders.open;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Reports the bytes read, and so also lets any reader be cancelled. */
final class ProgressStream extends BulkInputStream {
  private final LongConsumer progress;

  ProgressStream(InputStream source, LongConsumer progress) {
    super(source);
    this.progress = progress;
  }

  @Override
  public int read(byte[] into, int at, int length) throws IOException {
    int count;
    try {
      count = source.read(into, at, length);
    } catch (IOException e) {
      progress.accept(0); // whoever cancels a stalled load may close its stream to end the read
      throw Interrupts.unlessCancelled(e);
    }
    progress.accept(Math.max(0, count));
    return count;
  }
}
