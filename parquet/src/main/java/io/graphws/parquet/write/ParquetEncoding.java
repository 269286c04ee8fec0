package io.graphws.parquet.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.graphws.graphs.VertexIds;
import io.graphws.loaders.table.Column;
import io.graphws.loaders.table.RowBlock;
import io.graphws.loaders.table.TableEncoding;
import io.graphws.parquet.file.Footer;
import io.graphws.parquet.file.Thrift;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;

/** A table as Parquet, with a row group for each block. */
final class ParquetEncoding implements TableEncoding {
  static final int GROUP_ROWS = 1 << 17;

  /** Long texts end a group sooner. */
  private static final int GROUP_TEXT_BYTES = 16 << 20;

  private static final byte[] MAGIC = Footer.MAGIC.getBytes(US_ASCII);

  private final OutputStream out;
  private final List<Column> columns;
  private final VertexIds ids;
  private final List<RowGroup> groups = new ArrayList<>();
  private long position;
  private boolean undirected;

  private ParquetEncoding(OutputStream out, List<Column> columns, VertexIds ids) {
    this.out = out;
    this.columns = columns;
    this.ids = ids;
    append(MAGIC);
  }

  static TableEncoding open(OutputStream out, List<Column> columns, VertexIds ids) {
    return new ParquetEncoding(out, columns, ids);
  }

  @Override
  public int blockRows() {
    return GROUP_ROWS;
  }

  @Override
  public BlockEncoder newEncoder() {
    return new GroupEncoder();
  }

  @Override
  public boolean declareUndirected() {
    undirected = true;
    return true;
  }

  @Override
  public List<String> finish() {
    List<SchemaElement> schema = new ArrayList<>();
    schema.add(new SchemaElement("schema").setNum_children(columns.size()));
    for (Column column : columns) {
      schema.add(element(column));
    }
    long total = 0;
    for (RowGroup group : groups) {
      total += group.num_rows;
    }
    FileMetaData metadata = new FileMetaData(1, schema, total, groups).setCreated_by("graphws");
    if (undirected) {
      metadata.addToKey_value_metadata(Footer.undirected());
    }
    byte[] footer = Thrift.encode(metadata);
    append(footer);
    append(ByteBuffer.allocate(Integer.BYTES).putInt(Integer.reverseBytes(footer.length)).array());
    append(MAGIC);
    return List.of();
  }

  private SchemaElement element(Column column) {
    Type type =
        switch (column.type()) {
          case VERTEX -> ids.isNumeric() ? Type.INT64 : Type.BYTE_ARRAY;
          case INTEGER -> Type.INT64;
          case REAL -> Type.DOUBLE;
          case BOOLEAN -> Type.BOOLEAN;
          case TEXT -> Type.BYTE_ARRAY;
        };
    boolean nullable = column.type() == Column.Type.VERTEX || column.type() == Column.Type.TEXT;
    SchemaElement element =
        new SchemaElement(column.name())
            .setType(type)
            .setRepetition_type(
                nullable ? FieldRepetitionType.OPTIONAL : FieldRepetitionType.REQUIRED);
    return type != Type.BYTE_ARRAY
        ? element
        : element
            .setConverted_type(ConvertedType.UTF8)
            .setLogicalType(LogicalType.STRING(new StringType()));
  }

  private void append(byte[] bytes) {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    position += bytes.length;
  }

  private final class GroupEncoder implements BlockEncoder {
    private final ColumnEncoder encoder = new ColumnEncoder(ids, GROUP_TEXT_BYTES);
    private final List<List<Page>> chunks = new ArrayList<>();
    private int rows;

    @Override
    public int encode(RowBlock block, int from) {
      rows = block.size() - from;
      while (!tryToEncode(block, from)) {
        rows /= 2;
      }
      return from + rows;
    }

    private boolean tryToEncode(RowBlock block, int from) {
      chunks.clear();
      for (int column = 0; column < columns.size(); column++) {
        List<Page> pages =
            encoder.encode(block, column, columns.get(column).type(), from, from + rows);
        if (pages.isEmpty()) {
          return false;
        }
        chunks.add(pages);
      }
      return true;
    }

    @Override
    public void write() {
      long start = position;
      long plainBytes = 0;
      List<ColumnChunk> written = new ArrayList<>();
      for (int column = 0; column < columns.size(); column++) {
        ColumnMetaData chunk = writeChunk(element(columns.get(column)), chunks.get(column));
        plainBytes += chunk.total_uncompressed_size;
        written.add(new ColumnChunk(0).setMeta_data(chunk));
      }
      groups.add(
          new RowGroup(written, plainBytes, rows)
              .setFile_offset(start)
              .setTotal_compressed_size(position - start));
    }

    private ColumnMetaData writeChunk(SchemaElement element, List<Page> pages) {
      long start = position;
      long lastPage = start;
      long plainBytes = 0;
      for (Page page : pages) {
        lastPage = position;
        plainBytes += page.header.length + page.plainBytes;
        append(page.header);
        append(page.packed);
      }
      boolean hasDictionary = pages.size() > 1;
      ColumnMetaData chunk =
          new ColumnMetaData(
              element.type,
              hasDictionary
                  ? List.of(Encoding.PLAIN, Encoding.RLE, Encoding.RLE_DICTIONARY)
                  : List.of(Encoding.PLAIN, Encoding.RLE),
              List.of(element.name),
              CompressionCodec.ZSTD,
              rows,
              plainBytes,
              position - start,
              lastPage);
      return hasDictionary ? chunk.setDictionary_page_offset(start) : chunk;
    }
  }
}
