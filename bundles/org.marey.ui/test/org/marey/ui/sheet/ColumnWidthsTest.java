package org.marey.ui.sheet;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class ColumnWidthsTest {
  @Test
  void theLongestNameFitsBesideItsSwatch() {
    String longest = "To San Francisco International Airport 12";
    Column<String> first = new Column<String>("Name", 8, row -> row).withSwatch(row -> 0);
    Column<String> marked = new Column<String>("Pattern", 8, row -> row).ofNames();
    List<String> rows = List.of("To San Francisco", longest);
    SheetModel<String> model = new SheetModel<>(List.of(first, marked), () -> rows);
    ToIntFunction<String> ruler = text -> 7 * text.length();
    int needed = ruler.applyAsInt(longest);
    assertTrue(ColumnWidths.least(model, first, rows, ruler) >= needed + ColumnWidths.SWATCH_ROOM);
    assertTrue(ColumnWidths.least(model, marked, rows, ruler) >= needed);
  }
}
