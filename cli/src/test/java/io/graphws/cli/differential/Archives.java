package io.graphws.cli.differential;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Compresses and zips, with other code than that under test. */
final class Archives {
  /** The names that Commons Compress has for the extensions. */
  static final Map<String, String> CODECS =
      Map.of("gz", "gz", "bz2", "bzip2", "zst", "zstd", "xz", "xz");

  private static final CompressorStreamFactory STREAMS = new CompressorStreamFactory(true);

  private Archives() {}

  static byte[] compress(String extension, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        extension.equals("xz") // whose default level takes 100 MB for each file
            ? new XZOutputStream(bytes, new LZMA2Options(0))
            : STREAMS.createCompressorOutputStream(CODECS.get(extension), bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] expand(String extension, byte[] content) throws IOException {
    try (InputStream in =
        STREAMS.createCompressorInputStream(
            CODECS.get(extension), new ByteArrayInputStream(content))) {
      return in.readAllBytes();
    }
  }

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
