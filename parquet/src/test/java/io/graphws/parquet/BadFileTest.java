package io.graphws.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.loaders.GraphReader;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.ReadOptionException;
import io.graphws.parquet.file.Thrift;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadFileTest {
  private static final SchemaElement TARGET =
      Handmade.integers("target", FieldRepetitionType.REQUIRED);

  private final Path file;

  BadFileTest(@TempDir Path folder) {
    file = folder.resolve("g.parquet");
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> Edges.of(file))
        .isInstanceOf(MalformedGraphException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }

  private void writeTarget(
      long rows, CompressionCodec codec, PageHeader header, byte[] page, SchemaElement... path)
      throws IOException {
    new Handmade(rows, 2).oneAndTwo("source").column(codec, header, page, path).write(file);
  }

  @Test
  void aFileCutAnywhereIsRefused() throws Exception {
    byte[] whole = Files.readAllBytes(DuckDb.write(file, "select 1 as source, 2 as target", ""));
    for (int length = 1; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertRefused("cut short");
    }
  }

  /** Without checksums a changed value can't be told from a true one, so a graph is allowed. */
  @ParameterizedTest
  @ValueSource(strings = {"uncompressed", "snappy", "gzip", "zstd", "lz4_raw", "brotli"})
  @Tag("long")
  void aChangedFileGivesAGraphOrAnErrorOfOurs(String codec) throws Exception {
    Random random = new Random(codec.hashCode());
    int refused = 0;
    for (String version : List.of("v1", "v2")) {
      byte[] whole =
          Files.readAllBytes(
              DuckDb.write(
                  file,
                  "select i * i a, ['v' || i, null] b, i % 3 c, (i / 3)::decimal(30, 2) d, {'t': make_timestamp(i), 'f': i / 7} e from range(90) r(i)",
                  "compression " + codec + ", parquet_version " + version));
      for (int round = 0; round < Integer.getInteger("graphws.mutations", 150); round++) {
        byte[] changed = whole.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
          changed[5 + random.nextInt(changed.length - 5)] ^=
              (byte) (random.nextBoolean() ? 1 << random.nextInt(8) : random.nextInt());
        }
        Files.write(file, changed);
        try {
          Edges.of(file, "1", Integer.toString(2 + round % 2));
        } catch (MalformedGraphException | ReadOptionException e) {
          assertThat(e).hasMessageContaining(file.toString());
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  @Test
  void aWrongChecksumIsRefused() throws Exception {
    writeTarget(
        2, CompressionCodec.UNCOMPRESSED, Handmade.header(2, 8, 8).setCrc(1), new byte[8], TARGET);
    assertRefused("checksum");
  }

  @ParameterizedTest
  @CsvSource({"1, too few values", "3, too many values"})
  void aColumnOfTheWrongLengthIsRefused(int values, String cause) throws Exception {
    writeTarget(
        2, CompressionCodec.UNCOMPRESSED, Handmade.header(values, 12, 12), new byte[12], TARGET);
    assertRefused(cause);
  }

  @Test
  void textThatIsNotUtf8IsABadRow() throws Exception {
    byte[] page = Handmade.bytes(1, 0, 0, 0, 'a', 1, 0, 0, 0, 0xFF);
    writeTarget(
        2,
        CompressionCodec.UNCOMPRESSED,
        Handmade.header(2, 10, 10),
        page,
        TARGET.deepCopy().setType(Type.BYTE_ARRAY).setConverted_type(ConvertedType.UTF8));
    assertRefused("row 2: the text in the column 'target' is not UTF-8");
    assertThat(Edges.of(GraphReader.of(file).skipBadLines(true))).containsExactly("1 > a");
  }

  @ParameterizedTest
  @CsvSource({"2000000000, limit of 256 MiB", "200000000, limit of 500 times"})
  void aPagePastTheLimitsIsRefused(int size, String cause) throws Exception {
    writeTarget(2, CompressionCodec.ZSTD, Handmade.header(2, size, 8), new byte[8], TARGET);
    assertRefused(cause);
  }

  @Test
  void farMoreRowsThanBytesAreRefused() throws Exception {
    writeTarget(
        Integer.MAX_VALUE,
        CompressionCodec.UNCOMPRESSED,
        Handmade.header(2, 8, 8),
        new byte[8],
        TARGET);
    assertRefused("limit of 4096 values");
  }

  @Test
  void aSchemaTooDeepOrTooWideIsRefused() throws Exception {
    Handmade deep = new Handmade(0, 1);
    deep.footer.schema.addAll(
        Collections.nCopies(10_000, new SchemaElement("a").setNum_children(1)));
    deep.write(file, Thrift.encode(deep.oneAndTwo("a").footer));
    assertRefused("limit of 200");
    Handmade wide = new Handmade(0, 70_000).oneAndTwo("a");
    wide.footer.schema.addAll(Collections.nCopies(69_999, TARGET));
    wide.write(file);
    assertRefused("limit of 65536 columns");
  }

  /** An unknown field of structs within structs, or of lists within lists. */
  @ParameterizedTest
  @ValueSource(ints = {0xFC, 0x19})
  void aFooterThatNestsWithoutEndIsRefused(int opener) throws Exception {
    byte[] footer = new byte[100_000];
    Arrays.fill(footer, (byte) opener);
    new Handmade(2, 1).oneAndTwo("a").write(file, footer);
    assertRefused("footer can't be read");
  }

  @Test
  void anEncryptedFileIsRefusedByName() throws Exception {
    Files.writeString(file, "PARE" + "x".repeat(40) + "PARE");
    assertRefused("encrypted");
  }

  @Test
  void aColumnThatDoesNotSayWhetherItHasNullsIsRefused() throws Exception {
    Handmade table = new Handmade(2, 2).oneAndTwo("source").oneAndTwo("target");
    table.footer.schema.get(2).unsetRepetition_type();
    table.write(file);
    assertRefused("damaged");
  }
}
