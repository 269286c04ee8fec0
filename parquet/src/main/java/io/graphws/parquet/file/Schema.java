package io.graphws.parquet.file;

import static io.graphws.parquet.file.BadFileException.require;

import io.graphws.loaders.syntax.Limits;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/** Flattens the tree of fields, which a footer lists in preorder, into a table's columns. */
final class Schema {
  private static final int NAME_CHARACTERS = 1 << 24;

  final List<Field> fields = new ArrayList<>();

  private final List<SchemaElement> elements;
  private int next;
  private int leaves;
  private int indexColumns;
  private long nameCharacters;

  Schema(List<SchemaElement> elements) {
    this.elements = elements;
    addChildren(take(0), "", 0, 1);
    require(next == elements.size(), "its schema is no tree");
    for (SchemaElement element : elements.subList(1, next)) {
      require(element.isSetRepetition_type(), "a column doesn't say whether it may be null");
    }
  }

  int leaves() {
    return leaves;
  }

  private void addChildren(SchemaElement struct, String prefix, int definition, int depth) {
    for (int child = 0; child < struct.num_children; child++) {
      int first = next;
      int leaf = leaves;
      SchemaElement element = take(depth);
      String name = prefix + element.name;
      nameCharacters += name.length();
      if (nameCharacters > NAME_CHARACTERS) {
        throw ParquetLimits.tooLarge("the list of column names", NAME_CHARACTERS);
      }
      if (isStruct(element)) {
        addChildren(element, name + ".", definition + levels(element), depth + 1);
      } else {
        skipChildren(element, depth + 1);
        add(name, elements.subList(first, next), leaf, definition);
      }
    }
  }

  private void skipChildren(SchemaElement group, int depth) {
    for (int child = 0; child < group.num_children; child++) {
      skipChildren(take(depth), depth + 1);
    }
  }

  private SchemaElement take(int depth) {
    require(next < elements.size(), "its schema is no tree");
    if (depth > Limits.NESTING) {
      throw new BadFileException(Limits.tooDeep().reason());
    }
    SchemaElement element = elements.get(next++);

    if (depth > 0 && isLeaf(element)) {
      leaves++;
      require(
          element.type != Type.FIXED_LEN_BYTE_ARRAY || element.type_length > 0,
          "a column's values have no length");
    }
    if (Math.max(leaves, fields.size() + 1) > Limits.COLUMNS) {
      throw new BadFileException("it has more than the limit of " + Limits.COLUMNS + " columns");
    }
    return element;
  }

  private void add(String name, List<SchemaElement> subtree, int leaf, int outerDefinition) {
    int definition = outerDefinition;
    for (SchemaElement element : subtree) {
      definition += levels(element);
    }
    // pandas stores an unnamed index last, but puts it first in CSV.
    boolean index = name.startsWith("__index_level_") && name.endsWith("__");
    SchemaElement last = subtree.get(subtree.size() - 1);
    fields.add(
        index ? indexColumns++ : fields.size(),
        new Field(index ? "" : name, shape(subtree), last, leaf, definition));
  }

  /** A list has three levels; or from older writers two, or is just a repeated value. */
  private static Field.Shape shape(List<SchemaElement> subtree) {
    SchemaElement top = subtree.get(0);
    SchemaElement last = subtree.get(subtree.size() - 1);
    if (!isLeaf(last)) {
      return Field.Shape.NESTED;
    } else if (subtree.size() == 1) {
      return isRepeated(top) ? Field.Shape.LIST : Field.Shape.VALUE;
    }
    SchemaElement middle = subtree.get(1);
    boolean list =
        top.converted_type == ConvertedType.LIST
            || (top.isSetLogicalType() && top.logicalType.isSetLIST());
    boolean ofStructs = middle.name.equals("array") || middle.name.equals(top.name + "_tuple");
    boolean ofValues =
        subtree.size() == 2 || (subtree.size() == 3 && !isRepeated(last) && !ofStructs);
    return list && top.num_children == 1 && !isRepeated(top) && isRepeated(middle) && ofValues
        ? Field.Shape.LIST
        : Field.Shape.NESTED;
  }

  private static boolean isLeaf(SchemaElement element) {
    return element.num_children <= 0 && element.isSetType();
  }

  private static boolean isStruct(SchemaElement element) {
    return !isLeaf(element)
        && !isRepeated(element)
        && !element.isSetConverted_type()
        && !element.isSetLogicalType();
  }

  private static boolean isRepeated(SchemaElement element) {
    return element.repetition_type == FieldRepetitionType.REPEATED;
  }

  private static int levels(SchemaElement element) {
    return isRepeated(element) || element.repetition_type == FieldRepetitionType.OPTIONAL ? 1 : 0;
  }
}
