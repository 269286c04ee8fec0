package io.graphws.parquet;

import io.graphws.loaders.IdSpelling;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.Interrupts;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.rows.ColumnNames;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.ParallelScan;
import io.graphws.loaders.rows.RowScan;
import io.graphws.loaders.rows.Sighting;
import io.graphws.loaders.rows.Table;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.parquet.cells.ColumnCells;
import io.graphws.parquet.file.BadFileException;
import io.graphws.parquet.file.Field;
import io.graphws.parquet.file.Footer;
import io.graphws.parquet.file.ParquetFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** A Parquet file, whose blocks the workers take in turn. */
final class ParquetTable implements Table {
  private final ParquetFile file;
  private final List<Field> fields;
  private final Heading heading;
  private List<Block> blocks;
  private final double bytesPerRow;
  private int nextBlock;
  private final Set<Integer> roundedColumns = new ConcurrentSkipListSet<>();

  private ParquetTable(ParquetFile file) throws IOException {
    Footer footer = Footer.read(file);
    List<String> names = new ArrayList<>();
    for (Field field : footer.fields()) {
      names.add(field.name());
    }
    this.file = file;
    this.fields = footer.fields();
    this.heading =
        new Heading(
            names,
            Sample.of(file, footer),
            1,
            Heading.NOT_TEXT,
            List.of(),
            footer.saysUndirected());
    this.blocks = Block.of(footer.groups(), file.input.engine.threads());
    long rows = 0;
    for (Block block : blocks) {
      rows += block.rows();
    }
    this.bytesPerRow = (double) file.size / (double) Math.max(1, rows);
  }

  static Table open(Input input) throws IOException {
    input.findings.countInRows();
    input.findings.note("Parquet");
    ParquetFile file = new ParquetFile(input);
    try {
      return new ParquetTable(file);
    } catch (BadFileException e) {
      file.close();
      throw input.findings.malformed(0, e.reason());
    } catch (IOException e) {
      file.close();
      throw Interrupts.unlessCancelled(e);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public Heading heading() {
    return heading;
  }

  @Override
  public void read(RowScan scan) throws IOException {
    BlockReader reader = new BlockReader(file, fields, scan);
    boolean more = true;
    while (more && nextBlock < blocks.size()) {
      more = read(nextBlock++, reader, scan);
    }
  }

  @Override
  public void readInParallel(ParallelScan scans) {
    scans.onDisk(
        blocks.size(),
        scan -> {
          BlockReader reader = new BlockReader(file, fields, scan);
          return index -> read(index, reader, scan);
        });
  }

  /** Returns whether more blocks are wanted. */
  private boolean read(int index, BlockReader reader, RowScan scan) throws IOException {
    reader.read(blocks.get(index), bytesPerRow);
    for (ColumnCells cells : reader.columns) {
      if (cells.sawRounded()) {
        roundedColumns.add(cells.column);
      }
    }
    return scan.endBlock(index, blocks.get(index).rows());
  }

  @Override
  public boolean canPause() {
    return true;
  }

  /** A block stands at the byte where its first row would be if all rows were of one size. */
  @Override
  public boolean keepOnly(long from, long until) {
    List<Block> kept = new ArrayList<>();
    long row = 0;
    for (Block block : blocks) {
      long place = Math.min(file.size - 1, (long) ((double) row * bytesPerRow));
      if (from <= place && place < until) {
        kept.add(block);
      }
      row += block.rows();
    }
    blocks = kept;
    return true;
  }

  @Override
  public boolean storesIntegers(int column) {
    return column < fields.size() && ColumnCells.areIntegers(fields.get(column));
  }

  @Override
  public void conclude(Map<Sighting, Long> firstLines) {
    for (int column : roundedColumns) {
      String name = heading.nameOf(column);
      if (file.input.options.ids != IdSpelling.EXACT && !ColumnNames.plain(name).equals("weight")) {
        file.input.findings.warn(
            Warning.Kind.ROUNDING,
            "the floating-point column "
                + BadLineException.quote(name)
                + " has numbers too large to have kept their digits, so ids in it may have merged; save ids as integers or text, or accept them with --exact-ids");
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
