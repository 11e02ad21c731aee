package org.marey.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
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
    copy.write(document.plan(), Path.of("/plans/a much longer name.marey"));
    copy.write(document.plan(), Path.of("/plans/day.marey"));
    assertEquals(List.of(), RecoveryCopy.orphans(folder));
    copy.release();
    RecoveryCopy orphan = RecoveryCopy.orphans(folder).get(0);
    assertEquals(Optional.of(Path.of("/plans/day.marey")), orphan.origin());
    assertEquals(document.corridors(), Snapshots.of(orphan.plan()));
    orphan.delete();
    assertEquals(0, folder.toFile().list().length);
  }
}
