package org.marey.ui.diagram.change;

import java.util.List;
import java.util.Set;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.marey.diagram.traffic.TrainPath;
import org.marey.solver.snapshot.Schedule;

/**
 * A proposal says what a gesture would do if it ended now, and holds the command that does it.
 *
 * @param schedules those that would change, as they would be
 * @param trains the trains that would change
 * @param words all that it would change, the gist first
 */
public record Proposal(
    List<Schedule> schedules, Set<TrainPath.Id> trains, List<String> words, Command command) {
  static Proposal refused(String... words) {
    return new Proposal(List.of(), Set.of(), List.of(words), UnexecutableCommand.INSTANCE);
  }
}
