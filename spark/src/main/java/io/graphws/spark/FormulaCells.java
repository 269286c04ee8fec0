package io.graphws.spark;

import io.graphws.loaders.table.Formulas;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/** Finds or disarms the {@link Formulas} in a table's text. */
final class FormulaCells {
  private FormulaCells() {}

  /** Returns a warning about the least of them, if there is one. */
  static Optional<String> warning(Dataset<Row> table) {
    Column[] cells =
        textColumns(table).stream()
            .map(table::col)
            .map(cell -> functions.when(isFormula(cell), cell))
            .toArray(Column[]::new);
    if (cells.length == 0) {
      return Optional.empty();
    }
    Row least = table.select(functions.min(functions.coalesce(cells))).first();
    return Optional.ofNullable(least.getString(0)).map(Formulas::warning);
  }

  static Dataset<Row> disarmed(Dataset<Row> table) {
    UDF1<String, String> disarm = Formulas::disarmed;
    Dataset<Row> safe = table;
    for (String name : textColumns(table)) {
      Column cell = safe.col(name);
      Column text = functions.udf(disarm, DataTypes.StringType).apply(cell);
      safe = safe.withColumn(name, functions.when(isFormula(cell), text).otherwise(cell));
    }
    return safe;
  }

  private static List<String> textColumns(Dataset<Row> table) {
    return Stream.of(table.schema().fields())
        .filter(field -> field.dataType().equals(DataTypes.StringType))
        .map(StructField::name)
        .toList();
  }

  /** A look at the first character spares most cells, and all nulls, the call. */
  private static Column isFormula(Column cell) {
    UDF1<String, Boolean> test = Formulas::isFormula;
    return functions
        .when(
            cell.substr(1, 1).isInCollection(List.of(Formulas.STARTS.split(""))),
            functions.udf(test, DataTypes.BooleanType).apply(cell))
        .otherwise(false);
  }
}
