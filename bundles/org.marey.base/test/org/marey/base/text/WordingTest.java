package org.marey.base.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void countsHaveTheirPluralAndGroups() {
    assertEquals("1 train", Wording.count(1, "train"));
    assertEquals("999 trains", Wording.count(999, "train"));
    assertEquals("1,234,567 nodes", Wording.count(1_234_567, "node"));
  }

  @Test
  void aLongListIsCutShort() {
    assertEquals("a, b", Wording.some(List.of("a", "b")));
    assertEquals(
        "a, b, c, d, e, f, g, h and 2 more", Wording.some(List.of("abcdefghij".split(""))));
  }

  @Test
  void aTakenNameGetsTheFirstFreeNumber() {
    assertEquals("Extra 3", Wording.freeName("Extra", Set.of("Extra", "Extra 2")::contains));
  }
}
