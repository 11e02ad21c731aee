<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.marey.solver.rules">
    <rule id="keep-priority" name="Keep priority" class="org.example.priority.KeepPriority"
        description="No train overtakes one of greater weight."/>
  </extension>
  <extension point="org.marey.solver.relaxations">
    <relaxation id="sharing" name="Shared tracks" class="org.example.priority.SharedTracks"
        description="Prices the rows that keep two trains off one track."/>
  </extension>
  <extension point="org.marey.solver.engines">
    <engine id="windows" name="Windows" class="org.example.windows.WindowEngine"
        description="Frees a few consecutive trains at a time, and pins the others."/>
  </extension>
</plugin>
