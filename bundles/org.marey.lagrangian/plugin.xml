<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.marey.solver.relaxations">
    <relaxation
        id="events"
        name="Events (12)"
        description="Two trains may ignore each other at a price. The strongest bound."
        class="org.marey.lagrangian.relaxations.EventsRelaxation"/>
    <relaxation
        id="capacity"
        name="Station capacity (16)"
        description="A station with several tracks may hold more trains than that, at a price."
        class="org.marey.lagrangian.relaxations.CapacityRelaxation"/>
    <relaxation
        id="running-times"
        name="Running times (2), (3)"
        description="A train may break its running times at a price."
        class="org.marey.lagrangian.relaxations.RunningTimesRelaxation"/>
    <relaxation
        id="lp"
        name="Linear program"
        description="The baseline: every decision may be a fraction."
        class="org.marey.lagrangian.relaxations.LinearRelaxation"/>
  </extension>
</plugin>
