<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.marey.solver.engines">
    <engine id="search" name="Conflict search" class="org.marey.engine.search.SearchEngine"
        description="Branches on the conflicts between trains, and proves a day piece by piece."/>
  </extension>
</plugin>
