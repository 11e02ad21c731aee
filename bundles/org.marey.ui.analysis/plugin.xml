<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.marey.ui.questions" name="Questions" icon="icons/question.svg" class="org.marey.ui.analysis.QuestionsView"/>
    <view id="org.marey.ui.lateness" name="Why Late" icon="icons/late.svg" class="org.marey.ui.analysis.LatenessView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.marey.ui.planning">
      <view id="org.marey.ui.lateness" relationship="stack" relative="org.marey.ui.conflicts" visible="false"/>
      <view id="org.marey.ui.questions" relationship="right" relative="org.eclipse.ui.editorss" ratio="0.74" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.marey.ui.analysis.LatenessTrigger"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.marey.ui.analysis.ask" name="Ask a Question">
      <commandParameter id="question" name="Question" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.marey.ui.analysis.ask" class="org.marey.ui.analysis.AskHandler">
      <enabledWhen>
        <with variable="activeEditor"><instanceof value="org.marey.ui.editor.PlanEditor"/></with>
      </enabledWhen>
    </handler>
    <handler commandId="org.marey.ui.explainInfeasible" class="org.marey.ui.analysis.AskHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=solve">
      <menu id="analyse" label="&amp;Analyse">
        <command commandId="org.marey.ui.analysis.ask" label="Why Is There &amp;No Timetable?"><parameter name="question" value="clash"/></command>
        <command commandId="org.marey.ui.analysis.ask" label="Why Is This Train &amp;Late?"><parameter name="question" value="late"/></command>
        <separator name="plan" visible="true"/>
        <command commandId="org.marey.ui.analysis.ask" label="Where Does One More Train &amp;Fit?"><parameter name="question" value="insert"/></command>
        <command commandId="org.marey.ui.analysis.ask" label="What &amp;Changed?"><parameter name="question" value="compare"/></command>
        <command commandId="org.marey.ui.analysis.ask" label="What Should We &amp;Build?"><parameter name="question" value="capacity"/></command>
        <separator name="simulate" visible="true"/>
        <command commandId="org.marey.ui.analysis.ask" label="What &amp;If a Train Is Late?"><parameter name="question" value="incident"/></command>
        <command commandId="org.marey.ui.analysis.ask" label="What If Delays Are &amp;Random?"><parameter name="question" value="random"/></command>
        <command commandId="org.marey.ui.analysis.ask" label="What If a Line Is Cl&amp;osed?"><parameter name="question" value="works"/></command>
      </menu>
    </menuContribution>
  </extension>
</plugin>
