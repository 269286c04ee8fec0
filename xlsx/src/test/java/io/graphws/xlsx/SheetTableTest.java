package io.graphws.xlsx;

import static io.graphws.xlsx.Workbooks.ENGINE;
import static io.graphws.xlsx.Workbooks.edges;
import static io.graphws.xlsx.Workbooks.parts;
import static io.graphws.xlsx.Workbooks.reader;
import static io.graphws.xlsx.Workbooks.sheet;
import static io.graphws.xlsx.Workbooks.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.ReadOptionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <c><v>7.0</v></c>                           | 7
          <c><v>1.5E3</v></c>                         | 1500
          <c><v>0.10000000000000001</v></c>           | 0.1
          <c><f>A1+0.1</f><v>1.2000000000000002</v></c> | 1.2
          <c><v>2.9999999999999996</v></c>            | 3
          <c><v>1234567890123456</v></c>              | 1234567890123456
          <c t='b'><v>1</v></c>                       | true
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c>       | #DIV/0!
          <c t='str'><f>A1</f><v>cached</v></c>       | cached
          <c t='s'><v>0</v></c>                       | a&b
          <c t='s'><v>1</v></c>                       | _x0041_B
          <c t='inlineStr'><is><t>a<![CDATA[<]]></t></is></c> | a<
          <c s='1'><v>45292</v></c>                   | 2024-01-01
          <c s='3'><v>45292.75</v></c>                | 2024-01-01T18:00:00
          <c s='1'><v>1</v></c>                       | 1900-01-01
          <c s='1'><v>0.5</v></c>                     | 12:00:00
          <c s='2'><v>45292</v></c>                   | 45292
          <c t='d'><v>2024-01-01T00:00:00</v></c>     | 2024-01-01
          """)
  void aCellOfEachTypeIsItsText(String cell, String text) throws IOException {
    assertThat(edges(reader("source,target / x," + cell))).isEqualTo("x>" + text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,2 / 2,3                                    | 1>2 2>3
          ,,1,2 / ,,2,3                                | 1>2 2>3
          Staff /  / ,id,name,parent_id / ,1,Ann / ,2,Bo,1 | 2>1
          from,to,weight / a,b,2.5 /  / b,c,1          | a>b:2.5 b>c:1.0
          from,to,note / a,b,x / from,to,note / b,c,y  | a>b b>c
          ,a,b / a,0,2 / b,,0                          | a>b:2.0
          """)
  void theTableIsFoundWhereverItStands(String table, String expected) throws IOException {
    assertThat(edges(reader(table))).isEqualTo(expected);
  }

  @Test
  void theFirstSheetWithRowsIsReadUnlessAnotherIsNamed() throws IOException {
    byte[] book = zip(parts(sheet(","), sheet("1,2"), sheet("3,4")));
    assertThat(edges(reader(book))).isEqualTo("1>2");
    assertThat(reader(book).load(ENGINE).warnings())
        .singleElement()
        .asString()
        .contains("--sheet chooses among S2, S3");
    assertThat(edges(reader(book).sheet("s3").strict(true))).isEqualTo("3>4");
    assertThatThrownBy(() -> edges(reader(book).sheet("S4")))
        .isInstanceOfSatisfying(
            ReadOptionException.class,
            e -> assertThat(e.choices()).containsExactly("S1", "S2", "S3"));
  }

  @Test
  void aFormulaWithNoSavedValueIsAnErrorOnlyIfItIsUsed() throws IOException {
    String rows = "from,to,sum" + " / 1,2,<c><f>A1</f></c>".repeat(5000);
    assertThat(reader(rows).read(ENGINE).vertexCount()).isEqualTo(2);
    assertThatThrownBy(() -> edges(reader(rows + " / 1,<c><f>A1</f><v/></c>")))
        .isInstanceOf(MalformedGraphException.class)
        .hasMessageContaining("book.xlsx, row 5002: the formula in column to has no saved value");
  }

  @Test
  void anIdTooLongToHaveKeptItsDigitsIsSaid() throws IOException {
    assertThat(reader("1,999999999999999").load(ENGINE).warnings()).isEmpty();
    assertThat(reader("1,1234567890123450").load(ENGINE).warnings())
        .singleElement()
        .asString()
        .contains("15 digits");
  }

  @Test
  void endsThatAreMergedOverRowsAreSaid() throws IOException {
    Map<String, String> parts = parts(sheet("from,to / a,b / ,c"));
    parts.compute(
        "xl/s1.xml",
        (name, xml) ->
            xml.replace(
                "</worksheet>", "<mergeCells><mergeCell ref='A2:A3'/></mergeCells></worksheet>"));
    assertThat(reader(zip(parts)).load(ENGINE).warnings())
        .singleElement()
        .asString()
        .contains("merged");
  }

  @Test
  void namesComeFromAWorkbook(@TempDir Path folder) throws IOException {
    Path names = Files.write(folder.resolve("n.xlsx"), zip(parts(sheet("id,name / 1,Ann / 2,Bo"))));
    assertThat(reader("1,2").namesFile(names).loadNamed(ENGINE).names().name(1)).contains("Bo");
  }

  @Test
  void aConditionComparesNumbersAsNumbersAndTrimsText() throws IOException {
    String table =
        "from,to,p,kind / a,b,0.0005,dev  / c,d,1.10,prod / e,f,<c t='str'><v>1.10</v></c>, dev";
    assertThat(edges(reader(table).where("p!=0.0005"))).isEqualTo("c>d e>f");
    assertThat(edges(reader(table).where("p=1.100"))).isEqualTo("c>d");
    assertThat(edges(reader(table).where("kind!=dev"))).isEqualTo("c>d");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r:id=''", "", "state='veryHidden' r:id='gone'", "r:id='chart'"})
  void aSheetThatHoldsNoCellsIsPassedOver(String attributes) throws IOException {
    Map<String, String> parts = parts(sheet("1,2"));
    parts.put("xl/chart.xml", "<chartsheet/>");
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("<sheets>", "<sheets><sheet name='M' " + attributes + "/>"));
    parts.compute(
        "xl/_rels/workbook.xml.rels",
        (name, xml) ->
            xml.replace(
                "<Relationships>",
                "<Relationships><Relationship Id='chart' Type='x/chartsheet' Target='chart.xml'/>"));
    assertThat(edges(reader(zip(parts)).strict(true))).isEqualTo("1>2");
  }
}
