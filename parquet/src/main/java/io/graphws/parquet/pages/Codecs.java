package io.graphws.parquet.pages;

import static io.graphws.parquet.file.BadFileException.require;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import io.graphws.loaders.open.NativeZstd;
import io.graphws.loaders.open.TemporaryFolderException;
import io.graphws.parquet.file.BadFileException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;

/** Unpacks pages. Each codec's library is loaded only when a page needs it. */
final class Codecs {
  private static final String FAULT = "a page can't be unpacked";

  private Codecs() {}

  /** Unpacks the first bytes, or all, of a page of a known size. */
  static void unpack(CompressionCodec codec, Slice packed, int size, byte[] out, int wanted) {
    if (codec == CompressionCodec.SNAPPY) {
      Snappy.unpack(packed, size, out, wanted);
    } else if (codec == CompressionCodec.LZO) {
      throw new BadFileException("it is compressed with LZO; save it with Snappy, zstd or gzip");
    } else {
      try {
        if (codec == CompressionCodec.ZSTD) {
          NativeZstd.load("Parquet's zstd");
        }
        unpackByLibrary(codec, packed, size, out, wanted);
      } catch (TemporaryFolderException e) {
        throw new UncheckedIOException(e);
      } catch (IOException | RuntimeException e) { // the bytes are in memory, so they are at fault
        throw BadFileException.damaged(FAULT);
      }
    }
  }

  private static void unpackByLibrary(
      CompressionCodec codec, Slice packed, int size, byte[] out, int wanted) throws IOException {
    if (codec == CompressionCodec.ZSTD && wanted == size) {
      require(
          Zstd.decompressByteArray(out, 0, size, packed.bytes, packed.at, packed.remaining())
              == size,
          FAULT);
    } else if (codec == CompressionCodec.LZ4 && hasHadoopFrames(packed, size)) {
      unpackHadoopFrames(packed, out, wanted);
    } else {
      try (InputStream in = open(codec, packed)) {
        require(in.readNBytes(out, 0, wanted) == wanted && (wanted < size || in.read() < 0), FAULT);
      }
    }
  }

  private static InputStream open(CompressionCodec codec, Slice packed) throws IOException {
    InputStream in = new ByteArrayInputStream(packed.bytes, packed.at, packed.remaining());
    return switch (codec) {
      case GZIP -> new GZIPInputStream(in, 1 << 14);
      case ZSTD -> new ZstdInputStreamNoFinalizer(in);
      case BROTLI -> new BrotliInputStream(in);
      default -> new BlockLZ4CompressorInputStream(in);
    };
  }

  /** Hadoop puts both sizes before each block. Other writers used the same codec name without. */
  private static boolean hasHadoopFrames(Slice packed, int size) {
    ByteBuffer frames = ByteBuffer.wrap(packed.bytes);
    long at = packed.at;
    long total = 0;
    while (at + 8 <= packed.end) {
      total += Integer.toUnsignedLong(frames.getInt((int) at));
      at += 8 + Integer.toUnsignedLong(frames.getInt((int) at + 4));
    }
    return at == packed.end && total == size;
  }

  private static void unpackHadoopFrames(Slice packed, byte[] out, int wanted) throws IOException {
    for (int done = 0; done < wanted; ) {
      int size = Math.min(Integer.reverseBytes(packed.int32()), wanted - done);
      Slice block = packed.split(Integer.reverseBytes(packed.int32()));
      try (InputStream in = open(CompressionCodec.LZ4_RAW, block)) {
        require(in.readNBytes(out, done, size) == size, FAULT);
      }
      done += size;
    }
  }
}
