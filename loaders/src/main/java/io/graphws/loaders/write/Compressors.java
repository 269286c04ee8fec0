package io.graphws.loaders.write;

import com.github.luben.zstd.ZstdOutputStream;
import io.graphws.engine.Engine;
import io.graphws.loaders.open.Compression;
import io.graphws.loaders.open.NativeZstd;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Makes compressing streams. A plain file never loads this class, nor so the libraries. */
public final class Compressors {
  private static final int BUFFER = 1 << 16;

  /** Higher presets are many times slower on tables of numbers, and little smaller. */
  private static final int XZ_PRESET = 2;

  /** Each holds some 16 MB. Any number of them gives the same bytes. */
  private static final int MAX_ZSTD_WORKERS = 8;

  private Compressors() {}

  public static OutputStream of(Compression compression, OutputStream plain, Engine engine)
      throws IOException {
    return switch (compression) {
      case NONE -> plain;
      case GZIP -> new ParallelGzip(plain, engine);
      case BZIP2 -> new BZip2CompressorOutputStream(new BufferedOutputStream(plain, BUFFER));
      case ZSTD -> {
        NativeZstd.load("zstd");
        yield new ZstdOutputStream(plain)
            .setChecksum(true)
            .setWorkers(Math.min(MAX_ZSTD_WORKERS, engine.threads()));
      }
      case XZ -> new XZOutputStream(plain, new LZMA2Options(XZ_PRESET));
    };
  }
}
