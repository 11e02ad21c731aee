<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.marey.solver.engines">
    <engine id="ojalgo" name="ojAlgo" class="org.marey.engine.ojalgo.OjAlgoEngine"
        description="The event MIP on ojAlgo's simplex method, in pure Java. For a few trains."/>
  </extension>
</plugin>
