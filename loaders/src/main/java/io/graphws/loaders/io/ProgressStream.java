package io.graphws.loaders.io;

import io.graphws.engine.Progress;
import java.io.IOException;
import java.io.InputStream;

/** Reports the bytes read, and so also lets any reader be cancelled. */
public final class ProgressStream extends BulkInputStream {
  private final Progress progress;
  private long position;

  public ProgressStream(InputStream source, Progress progress) {
    super(source);
    this.progress = progress;
  }

  @Override
  public int read(byte[] into, int at, int length) throws IOException {
    int count = source.read(into, at, length);
    position += Math.max(0, count);
    progress.advance(Math.max(0, count));
    return count;
  }

  public long position() {
    return position;
  }
}
