package io.graphws.parquet.file;

import static io.graphws.parquet.file.BadFileException.require;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.graphws.loaders.syntax.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;

/** A file's columns and its row groups that have rows, checked against each other. */
public record Footer(List<Field> fields, List<RowGroup> groups, boolean saysUndirected) {
  public static final String MAGIC = "PAR1";

  /** The footer's length, and the magic word again. */
  private static final int TAIL = 8;

  /** The most heap that a byte of the footer becomes. */
  private static final int HEAP_PER_BYTE = 48;

  /** Returns the entry of metadata for a table of edges that have no direction. */
  public static KeyValue undirected() {
    return new KeyValue("graphws.directed").setValue("false");
  }

  public static Footer read(ParquetFile file) throws IOException {
    FileMetaData metadata = new FileMetaData();
    long end = file.size - TAIL;
    Thrift.decode(metadata, "its footer", file, end - length(file), end);
    if (metadata.isSetEncryption_algorithm()) {
      throw encrypted();
    }
    Schema schema = new Schema(metadata.schema);
    List<RowGroup> groups = new ArrayList<>();
    long allowed = Math.max(ParquetLimits.FREE_VALUES, ParquetLimits.VALUES_PER_BYTE * file.size);
    long rows = 0;
    for (RowGroup group : metadata.row_groups) {
      require(group.num_rows >= 0, "a row group has a negative size");
      if (group.num_rows > 0) {
        long values = check(group, schema);
        if (values > allowed) {
          throw new BadFileException(
              "a column has more than the limit of "
                  + ParquetLimits.VALUES_PER_BYTE
                  + " values for each byte of the file");
        }
        allowed -= values;
        rows += group.num_rows;
        groups.add(group);
      }
    }
    require(rows == metadata.num_rows, "its row groups don't add up to its number of rows");
    return new Footer(
        schema.fields,
        groups,
        metadata.isSetKey_value_metadata() && metadata.key_value_metadata.contains(undirected()));
  }

  private static int length(ParquetFile file) throws IOException {
    byte[] tail = new byte[TAIL];
    long room = file.size - TAIL - MAGIC.length();
    if (room >= 0) {
      file.read(file.size - TAIL, tail, TAIL);
    }
    String magic = new String(tail, Integer.BYTES, MAGIC.length(), US_ASCII);
    if (magic.equals("PARE")) {
      throw encrypted();
    } else if (!magic.equals(MAGIC)) {
      throw new BadFileException(
          "it does not end as Parquet does, so it is cut short or is no Parquet file");
    }
    int length = (int) Bytes.word(tail, 0);
    require(length > 0 && length <= room, "its footer does not fit in it");
    if (length > ParquetLimits.FOOTER_BYTES) {
      throw ParquetLimits.tooLarge("the footer", ParquetLimits.FOOTER_BYTES);
    }
    file.input.requireHeap((long) HEAP_PER_BYTE * length);
    return length;
  }

  /** Returns the most values that any column has. */
  private static long check(RowGroup group, Schema schema) {
    require(group.columns.size() == schema.leaves(), "a row group has the wrong number of columns");
    long most = group.num_rows;
    for (Field field : schema.fields) {
      if (field.shape() != Field.Shape.NESTED) {
        ColumnChunk chunk = group.columns.get(field.leaf());
        if (chunk.isSetFile_path() && !chunk.file_path.isEmpty()) {
          throw new BadFileException(
              "it only describes other Parquet files; name their folder instead");
        }
        require(
            chunk.isSetMeta_data() && chunk.meta_data.type == field.element().type,
            "a column is not of its declared type");
        most = Math.max(most, chunk.meta_data.num_values);
      }
    }
    return most;
  }

  private static BadFileException encrypted() {
    return new BadFileException("the Parquet file is encrypted; save a copy that is not");
  }
}
