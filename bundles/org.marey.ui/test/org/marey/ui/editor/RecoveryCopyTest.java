package org.marey.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;
import org.marey.planning.Snapshots;
import org.marey.ui.SamplePlan;
import org.marey.ui.document.PlanDocument;

class RecoveryCopyTest {
  @Test
  void isOfferedOnlyOnceItsOwnerIsGone(@TempDir Path folder) throws IOException, InputException {
    PlanDocument document = SamplePlan.openWithTimetable();
    RecoveryCopy copy = RecoveryCopy.create(folder);
    copy.write(document.plan(), Path.of("/plans/a much longer name.marey"), List.of());
    copy.write(document.plan(), Path.of("/plans/day.marey"), List.of());
    assertEquals(List.of(), RecoveryCopy.orphans(folder));
    copy.release();
    RecoveryCopy orphan = RecoveryCopy.orphans(folder).get(0);
    assertEquals(Optional.of(Path.of("/plans/day.marey")), orphan.open().file());
    assertEquals(document.corridors(), Snapshots.of(orphan.open().plan()));
    orphan.delete();
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void knowsWhetherItsFileHasChangedSinceTheCrash(@TempDir Path folder)
      throws IOException, InputException {
    Path file = Files.writeString(folder.resolve("day.marey"), "as opened");
    PlanDocument document = new PlanDocument(SamplePlan.open().plan(), file);
    RecoveryCopy copy = RecoveryCopy.create(folder);
    copy.write(document.plan(), file, FileStamp.of(document).known());
    assertFalse(FileStamp.of(copy.open()).isFileNewer());
    Files.writeString(file, "as a colleague left it");
    assertTrue(FileStamp.of(copy.open()).isFileNewer());
    copy.delete();
  }
}
