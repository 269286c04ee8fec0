package io.graphws.parquet.write;

import com.github.luben.zstd.Zstd;
import io.graphws.loaders.open.NativeZstd;
import io.graphws.loaders.open.TemporaryFolderException;
import io.graphws.parquet.file.Thrift;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;

/** A page under zstd, with its header. */
final class Page {
  private static final int ZSTD_LEVEL = 1;

  final byte[] header;
  final byte[] packed;
  final int plainBytes;

  private Page(PageHeader kind, PageBuffer content) {
    try {
      NativeZstd.load("Parquet's zstd");
    } catch (TemporaryFolderException e) {
      throw new UncheckedIOException(e);
    }
    this.plainBytes = content.size;
    byte[] room = new byte[(int) Zstd.compressBound(plainBytes)];
    long size =
        Zstd.compressByteArray(room, 0, room.length, content.bytes, 0, plainBytes, ZSTD_LEVEL);
    this.packed = Arrays.copyOf(room, (int) size);
    CRC32 checksum = new CRC32();
    checksum.update(packed);
    this.header =
        Thrift.encode(
            kind.setUncompressed_page_size(plainBytes)
                .setCompressed_page_size(packed.length)
                .setCrc((int) checksum.getValue()));
  }

  static Page ofData(PageBuffer content, int rows, Encoding values) {
    return new Page(
        new PageHeader()
            .setType(PageType.DATA_PAGE)
            .setData_page_header(new DataPageHeader(rows, values, Encoding.RLE, Encoding.RLE)),
        content);
  }

  static Page ofDictionary(PageBuffer content, int entries) {
    return new Page(
        new PageHeader()
            .setType(PageType.DICTIONARY_PAGE)
            .setDictionary_page_header(new DictionaryPageHeader(entries, Encoding.PLAIN)),
        content);
  }
}
