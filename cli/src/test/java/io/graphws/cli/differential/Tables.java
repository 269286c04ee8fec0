package io.graphws.cli.differential;

import io.graphws.cli.differential.Table.Column;
import io.graphws.cli.differential.Table.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Makes up a table, clean or dirty. */
final class Tables {
  /** Enough rows for several chunks, so that the workers share the file. */
  static final int LARGE = 40_000;

  private static final List<String> ENDS =
      List.of(
          ("source,target source,target source,target source,target Source,Target from,to src,dst"
                  + " parent,child caller,callee package,dependency subject,object id,parent_id"
                  + " employee_id,manager_id record_l,record_r node1,node2 sourceId,targetId"
                  + " :START_ID,:END_ID ~from,~to start,end origin,destination user,item u,v"
                  + " hive,bee hive,bee")
              .split(" "));
  private static final List<String> WORDS =
      List.of("app auth db disk log mail web cron queue cache store proxy".split(" "));
  private static final List<String> ODD_IDS =
      List.of(
          ("|||NULL|null|NA|NaN|None|#N/A|\\N|0|-1|007|1.0|2.0|1e+05|100000|1.23457E+11|+7|-0|#x|%y"
                  + "| app|db |two words|a,b|a;b|a\tb|say \"hi\"|it's|line\nbreak|C:\\dir|=1+1|<b>"
                  + "|caf\u00e9|cafe\u0301|app\u200b|app\u00a0|AUTH|auth.|東京|😀|Total|source"
                  + "|9007199254740993|9223372036854775808|1.2000000000000002")
              .split("\\|"));
  private static final List<String> ODD_WEIGHTS =
      List.of(
          "||0|-2|1e-300|1e308|NaN|Infinity|heavy|1,5|1,234|1.200| 3|1700000000000000001"
              .split("\\|"));

  private final Dice dice;
  private final boolean dirty;
  private final List<Column> columns = new ArrayList<>();

  /** For each column, the cell of a row. */
  private final List<IntFunction<String>> cells = new ArrayList<>();

  private Tables(Dice dice) {
    this.dice = dice;
    dirty = dice.percent(40);
  }

  static Table any(Dice dice) {
    return new Tables(dice).make();
  }

  private Table make() {
    int size = dice.below(200) == 0 ? LARGE : dice.percent(2) ? 0 : 1 + dice.below(20);
    if (dice.percent(6)) {
      add(dice.pick("", "Unnamed: 0", "index"), Type.INTEGER, Integer::toString);
    }
    int source = columns.size();
    addEnds(2 + size / 2 + dice.below(4));
    addWeights();
    addAttributes();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      List<String> row = new ArrayList<>();
      for (IntFunction<String> cell : cells) {
        row.add(cell.apply(i));
      }
      rows.add(row);
    }
    if (dirty && size > 0 && dice.percent(25)) {
      rows.add(dice.below(size + 1), badLine(dice.among(rows)));
    }
    return new Table(columns, source, rows);
  }

  private List<String> badLine(List<String> row) {
    List<String> longer = new ArrayList<>(row);
    longer.add("extra");
    return dice.pick(row.subList(0, 1), longer, columns.stream().map(Column::name).toList());
  }

  private void addEnds(int vertices) {
    String[] names = dice.among(ENDS).split(",");
    Type type = dice.pick(Type.TEXT, Type.INTEGER);
    IntFunction<String> id = type == Type.TEXT ? textIds() : integerIds();
    boolean hierarchy = names[1].matches("parent_id|manager_id");
    add(names[0], type, row -> odd(ODD_IDS, id.apply(hierarchy ? row : dice.below(vertices))));
    IntFunction<String> target =
        row -> hierarchy && row == 0 ? "" : id.apply(dice.below(hierarchy ? row : vertices));
    if (dice.percent(7)) {
      add(names[1], Type.LIST, row -> target.apply(row) + "+" + id.apply(dice.below(vertices)));
    } else if (type == Type.INTEGER && dice.percent(12)) { // as pandas writes integers with gaps
      add(names[1], Type.DOUBLE, row -> odd(ODD_IDS, target.apply(row).replaceAll(".+", "$0.0")));
    } else if (type == Type.INTEGER && dice.percent(8)) {
      add(names[1], type, row -> target.apply(row).replaceAll("^\\d+", dice.word("$0 0$0 $0e0")));
    } else {
      add(names[1], type, row -> odd(ODD_IDS, target.apply(row)));
    }
  }

  private IntFunction<String> textIds() {
    String form =
        dice.percent(55)
            ? "%s"
            : dice.pick("org.%s:1.0", "%sé", "%sж", "the %s", "%s \"2\"", "\"%s", "dir\\%s");
    return n -> form.formatted(WORDS.get(n % WORDS.size()) + (n < WORDS.size() ? "" : n));
  }

  private IntFunction<String> integerIds() {
    long first = dice.pick(0L, 1L, 1L, 1L, -3L, 5_000_000_000L);
    int step = dice.pick(1, 1, 7);
    return n -> Long.toString(first + (long) step * n);
  }

  private void addWeights() {
    if (dice.percent(55)) {
      Type type = dice.pick(Type.INTEGER, Type.DOUBLE, Type.DOUBLE, Type.FLOAT, Type.DECIMAL);
      add(
          dice.word("weight weight weight weight cost"),
          type,
          row ->
              odd(
                  ODD_WEIGHTS,
                  1
                      + dice.below(30)
                      + (type == Type.INTEGER ? "" : dice.word(".0 .5 .25 .1 .125 .0625"))));
    }
  }

  private void addAttributes() {
    if (dice.percent(25)) {
      String name = dice.word("kind kind relation");
      add(name, Type.TEXT, row -> odd(List.of("", "dev ", "DEV"), dice.word("prod prod dev test")));
    }
    if (dice.percent(15)) {
      Type type = dice.pick(Type.DOUBLE, Type.FLOAT, Type.DECIMAL);
      add(
          "score",
          type,
          row -> odd(List.of("", "high", "0.0005", "0"), dice.word("0.25 0.5 0.95 1")));
    }
    if (dice.percent(10)) {
      add("active", Type.BOOLEAN, row -> odd(List.of("", "TRUE"), dice.word("true true false")));
    }
    if (dice.percent(6)) {
      add("day", Type.DATE, row -> "2024-02-0" + (1 + dice.below(3)));
    }
    if (dice.percent(10)) {
      add(dice.word("name source_name"), Type.TEXT, row -> "Name " + row);
    }
    if (dice.percent(6)) {
      String type = dice.word("Undirected Undirected Directed");
      add("type", Type.TEXT, row -> odd(List.of("Directed", ""), type));
    }
  }

  private String odd(List<String> oddities, String usual) {
    return dirty && dice.percent(8) ? dice.among(oddities) : usual;
  }

  private void add(String name, Type type, IntFunction<String> cell) {
    columns.add(new Column(name, type));
    cells.add(cell);
  }
}
