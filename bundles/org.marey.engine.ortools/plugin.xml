<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.marey.solver.engines">
    <engine id="highs" name="HiGHS" class="org.marey.engine.ortools.HighsEngine"
        description="The event MIP on HiGHS."/>
    <engine id="scip" name="SCIP" class="org.marey.engine.ortools.ScipEngine"
        description="The event MIP on SCIP."/>
    <engine id="cp-sat" name="CP-SAT" class="org.marey.engine.ortools.CpSatEngine"
        description="A constraint model of the orders of trains on CP-SAT."/>
  </extension>
</plugin>
