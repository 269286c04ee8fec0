package io.graphws.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.loaders.GraphReader;
import io.graphws.loaders.LoadedGraph;
import io.graphws.loaders.WeightUse;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.SchemaElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
  @TempDir Path folder;

  private Path write(String query, String options) throws SQLException {
    return DuckDb.write(folder.resolve("g.parquet"), query, options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"uncompressed", "snappy", "gzip", "zstd", "lz4_raw", "brotli"})
  void everyCodecAgreesWithDuckDbInBothVersions(String codec) throws Exception {
    for (String version : List.of("v1", "v2")) {
      Path file =
          write(
              "select i a, repeat('é', i % 40) || md5(i::varchar) b, nullif(i % 7, 3) c, (hash(i) >> 1)::bigint - 4e18::bigint d from range(5000) r(i)",
              "row_group_size 2048, compression " + codec + ", parquet_version " + version);
      assertThat(Edges.of(file, "a", "b")).hasSize(5000).isEqualTo(DuckDb.edges(file, "a", "b"));
      assertThat(Edges.of(file, "d", "c")).isEqualTo(DuckDb.edges(file, "d", "c"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(i % 200 - 100)::tinyint",
        "(i * -3000003)::int",
        "(i % 256)::utinyint",
        "(hash(i) >> 32)::uinteger",
        "hash(i)",
        "i % 3 = 0",
        "(i + 0.1)::float",
        "(i + 0.1)::double",
        "(i / 4 - 9)::decimal(7, 2)",
        "(i * 1e9 / 7)::decimal(18, 3)",
        "(i * -1e20)::decimal(38, 0)",
        "i::decimal(9, 0)",
        "['a', 'b'][i % 2 + 1]::enum('a', 'b')",
        "md5(i::varchar)::uuid",
        "('x' || i)::blob",
        "date '1969-06-01' + i::int",
        "time '10:00' + to_milliseconds(i * 250)",
        "make_timestamp((i - 99) * 987654321000)",
        "make_timestamp(i * 1000)::timestamp_ms",
        "make_timestamp_ns(i * 1234567)",
        "make_timestamp(i)::timestamptz"
      })
  void aCellIsWhatDuckDbPrints(String value) throws Exception {
    for (String version : List.of("v1", "v2")) {
      Path file =
          write(
              "select i as source, if(i % 11 = 0, null, "
                  + value
                  + ") as target from range(600) r(i)",
              "parquet_version " + version);
      assertThat(Edges.of(file)).hasSize(545).isEqualTo(DuckDb.edges(file, "source", "target"));
    }
  }

  @Test
  void aListGivesAnEdgeToEachItem() throws Exception {
    Path file =
        write(
            "select i as source, if(i % 9 = 0, null, [if(j = 2, null, 'v' || (i + j)) for j in range(i % 5 + (i = 7)::int * 2000)]) as target from range(900) r(i)",
            "");
    assertThat(Edges.of(file))
        .isNotEmpty()
        .isEqualTo(DuckDb.edges(file, "source", "unnest(target)"));
  }

  @Test
  void aStructsFieldsAreColumnsAndDeeperDataMattersOnlyIfUsed() throws Exception {
    Path file =
        write(
            "select map {i: i} m, [[i]] l, [{'x': i}] s, '\\xFF'::blob b, if(i = 1, null, {'id': i, 'in': {'id': [i + 1]}}) a from range(3) r(i)",
            "");
    assertThat(Edges.of(file, "a.id", "a.in.id")).containsExactly("0 > 1", "2 > 3");
    for (String column : List.of("m", "l", "s", "b")) {
      assertThatThrownBy(() -> Edges.of(file, "a.id", column))
          .hasMessageContainingAll("row 1", "nested or binary");
    }
  }

  @Test
  void oneLargeRowGroupIsSharedOutAndItsRowsKeepTheirNumbers() throws Exception {
    Path file =
        write(
            "select i as source, nullif(i * 7 % 1000, 5) as target, if(i = 250000, 'x', '1') w from range(270000) r(i)",
            "row_group_size 1000000");
    assertThat(Edges.of(GraphReader.of(file).weights(WeightUse.IGNORE)))
        .isEqualTo(DuckDb.edges(file, "source", "target"));
    assertThatThrownBy(() -> Edges.of(GraphReader.of(file).weightColumn("w")))
        .hasMessageContaining("row 250001:");
  }

  @Test
  void wholeFloatsAreIntegersAndThoseThatLostDigitsBringAWarning() throws Exception {
    Path exact =
        write("select 1::double as source, 16777215::float as target, 1e20::double as weight", "");
    assertThat(Edges.of(GraphReader.of(exact).strict(true))).containsExactly("1 > 16777215");
    for (String rounded : List.of("16777217::float", "9007199254740993::double")) {
      Path file = write("select 1 as source, " + rounded + " as target", "");
      assertThat(GraphReader.of(file).load(Edges.ENGINE).warnings())
          .singleElement()
          .asString()
          .contains("'target'", "too large");
    }
  }

  @ParameterizedTest
  @CsvSource({"source, target, ''", "id, parent_id, ''", "source, target, Zürich"})
  void oddTextsMeanWhatTheyDoInCsv(String first, String second, String missing) throws Exception {
    List<String> odd = List.of("", "\\N", "NULL", "na", "0", "-1", "7", "7.0", "Zürich", "Bern");
    Random random = new Random(1);
    for (int round = 0; round < 25; round++) {
      StringBuilder text = new StringBuilder(first + "," + second + "\nx,y\n");
      for (int cell = 0; cell < 12; cell++) {
        text.append(odd.get(random.nextInt(odd.size()))).append(cell % 2 == 0 ? "," : "\n");
      }
      Path csv = Files.writeString(folder.resolve("g.csv"), text);
      Path file = write("from read_csv('" + csv + "', header = true, all_varchar = true)", "");
      List<List<Object>> results = new ArrayList<>();
      for (Path path : List.of(csv, file)) {
        GraphReader reader =
            missing.isEmpty() ? GraphReader.of(path) : GraphReader.of(path).missing(missing);
        LoadedGraph loaded = reader.load(Edges.ENGINE);
        results.add(
            List.of(Edges.of(reader), loaded.graph().vertexCount(), loaded.warnings().size()));
      }
      assertThat(results.get(1)).as("%s", text).isEqualTo(results.get(0));
    }
  }

  @Test
  void theIndexOfPandasIsNoEnd() throws Exception {
    Path file = write("select 'a' x, 'b' y, 7 __index_level_0__", "");
    assertThat(Edges.of(GraphReader.of(file).strict(true))).containsExactly("a > b");
  }

  @Test
  void aFileWithoutRowsIsAnEmptyGraph() throws Exception {
    assertThat(Edges.of(write("select 1 as source, 2 as target where false", ""))).isEmpty();
  }

  @Test
  void aStreamIsReadToo() throws Exception {
    try (InputStream in = Files.newInputStream(write("select 1 as source, 2 as target", ""))) {
      assertThat(Edges.of(GraphReader.of(in, "pipe"))).containsExactly("1 > 2");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void olderListsWithOlderLevelsAreRead(boolean wrapped) throws Exception {
    byte[] page = Handmade.bytes(0b0100_0000, 0b1110_0000, 7, 0, 0, 0, 8, 0, 0, 0, 9, 0, 0, 0);
    PageHeader header = Handmade.header(3, page.length, page.length);
    header
        .data_page_header
        .setDefinition_level_encoding(Encoding.BIT_PACKED)
        .setRepetition_level_encoding(Encoding.BIT_PACKED);
    SchemaElement items = Handmade.integers("target", FieldRepetitionType.REPEATED);
    SchemaElement list =
        new SchemaElement("target")
            .setNum_children(1)
            .setConverted_type(ConvertedType.LIST)
            .setRepetition_type(FieldRepetitionType.REQUIRED);
    SchemaElement[] path =
        wrapped ? new SchemaElement[] {list, items} : new SchemaElement[] {items};
    Path file =
        new Handmade(2, 2)
            .oneAndTwo("source")
            .column(CompressionCodec.UNCOMPRESSED, header, page, path)
            .write(folder.resolve("g.parquet"));
    assertThat(Edges.of(file)).containsExactly("1 > 7", "1 > 8", "2 > 9");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOlderLz4IsReadWithHadoopsFramesOrWithout(boolean framed) throws Exception {
    byte[] page =
        framed
            ? Handmade.bytes(
                0, 0, 0, 4, 0, 0, 0, 5, 0x40, 7, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 5, 0x40, 8, 0, 0, 0)
            : Handmade.bytes(0x80, 7, 0, 0, 0, 8, 0, 0, 0);
    Path file =
        new Handmade(2, 2)
            .oneAndTwo("source")
            .column(
                CompressionCodec.LZ4,
                Handmade.header(2, 8, page.length),
                page,
                Handmade.integers("target", FieldRepetitionType.REQUIRED))
            .write(folder.resolve("g.parquet"));
    assertThat(Edges.of(file)).containsExactly("1 > 7", "2 > 8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (i / 2)::decimal(38, 10)                          | p!=0.5  | 0 2
          (i * 0.0005)::double                              | p!=0.0005 | 0 2
          (i * 0.25)::float                                 | p=0.250 | 1
          i * 1000                                          | p=1e3   | 1
          i * 1e-200                                        | p<1.5e-200 | 0 1
          1 + i * 0.000000000000000001::decimal(30, 18)     | p=1     | 0
          1 + i * 0.000000000000000001::decimal(30, 18)     | p>1     | 1 2
          [(i / 2)::decimal(5, 2)]                          | p=0.5   | 1
          ['1.1', '1.10', '1.100'][i + 1]                   | p=1.10  | 1
          """)
  void aConditionGoesByTheTypeOfItsColumn(String column, String condition, String kept)
      throws Exception {
    Path file = write("select i as source, 'x' as target, " + column + " p from range(3) r(i)", "");
    assertThat(Edges.of(GraphReader.of(file).where(condition)))
        .map(edge -> edge.replace(" > x", ""))
        .containsExactly(kept.split(" "));
  }
}
