<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.marey.solver.rules">
    <rule id="23" name="Rule (23): too far behind" class="org.marey.rules.PublishedRules$TooFarBehind"
        description="No overtake if the follower cannot arrive before the leader could be gone."/>
    <rule id="33" name="Rule (33): close, short stop" class="org.marey.rules.PublishedRules$CloseToShortStop"
        description="No overtake from close behind if the leader's stop is short beside its wait."/>
    <rule id="34" name="Rule (34): close, passing" class="org.marey.rules.PublishedRules$CloseAndPassing"
        description="No overtake from close behind by a passing train during a long stop."/>
    <rule id="35" name="Rule (35): distant, leader waits" class="org.marey.rules.PublishedRules$DistantAndAwaited"
        description="No overtake from further behind if the leader would have to wait for it."/>
    <rule id="36" name="Rule (36): distant, long stop" class="org.marey.rules.PublishedRules$DistantDuringStop"
        description="As printed, its conditions contradict each other, so it never forbids anything."/>
    <rule id="identical" name="Identical trains" class="org.marey.rules.IdenticalTrains" exact="true"
        description="No overtake between trains that run alike from there on."/>
  </extension>
</plugin>
